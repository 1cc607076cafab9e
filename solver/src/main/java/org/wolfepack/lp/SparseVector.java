package org.wolfepack.lp;

/** The non-zeros of a row or column; no index appears twice. */
public record SparseVector(int[] indices, double[] values) {}
