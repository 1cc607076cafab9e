package org.wolfepack.api;

/**
 * How a result does in one objective of {@link Problem#servingMost}.
 *
 * @param name "priority", "stops" or "cost"
 * @param value the sum of the priorities served, the number of stops served, or the cost
 * @param bound the best that a plan can do, if it does as well in the levels before
 */
public record Level(String name, double value, double bound) {}
