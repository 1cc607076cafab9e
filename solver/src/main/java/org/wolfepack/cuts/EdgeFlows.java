package org.wolfepack.cuts;

/**
 * The support of a fractional solution: each undirected edge once, with {@code from < to} and the
 * flow of both directions added up. Every customer has degree 2.
 */
public record EdgeFlows(int[] from, int[] to, double[] flow) {}
