package org.wolfepack.master;

import java.util.Arrays;
import org.wolfepack.lp.SparseVector;

/** Gathers a sparse vector in which the repeats of an index arrive together. */
final class SparseBuilder {
  private final int[] indices;
  private final double[] values;
  private int count;

  SparseBuilder(int capacity) {
    indices = new int[capacity];
    values = new double[capacity];
  }

  void add(int index, double value) {
    if (count > 0 && indices[count - 1] == index) {
      values[count - 1] += value;
    } else if (value != 0) {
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
