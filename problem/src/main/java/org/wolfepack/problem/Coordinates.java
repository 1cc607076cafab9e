package org.wolfepack.problem;

/** Where each vertex is drawn. Costs never derive from these once an instance is built. */
public record Coordinates(double[] x, double[] y) {}
