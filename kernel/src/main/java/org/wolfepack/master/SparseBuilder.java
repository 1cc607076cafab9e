package org.wolfepack.master;

import java.util.Arrays;
import org.wolfepack.lp.SparseVector;

/** Gathers one sparse vector after another, and adds up the repeats of an index. */
final class SparseBuilder {
  private final int[] indices;
  private final double[] values;

  /** By index, where it stands if it is in the present vector. */
  private final int[] positions;

  private int count;

  /** For indices below {@code length}. */
  SparseBuilder(int length) {
    indices = new int[length];
    values = new double[length];
    positions = new int[length];
  }

  void add(int index, double value) {
    if (value == 0) return;
    int known = positions[index];
    if (known < count && indices[known] == index) {
      values[known] += value;
    } else {
      positions[index] = count;
      indices[count] = index;
      values[count++] = value;
    }
  }

  SparseVector take() {
    SparseVector vector =
        new SparseVector(Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
    count = 0;
    return vector;
  }
}
