package org.wolfepack.problem;

/**
 * The legs as some vehicle types drive them, in the form that a {@link RoutingModel} has its own.
 */
public record TravelProfile(double[] distances, double[] times) {}
