package org.wolfepack.problem;

/** One vehicle of the fleet: the name of its row in the input, and its type in the model. */
public record Vehicle(String name, int type) {}
