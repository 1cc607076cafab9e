package org.wolfepack.lp;

/** The non-zeros of a row or column; no index appears twice. */
public record SparseVector(int[] indices, double[] values) {
  public static final SparseVector NONE = new SparseVector(new int[0], new double[0]);

  /** The non-zeros of a dense vector. */
  public static SparseVector of(double[] dense) {
    int count = 0;
    for (double value : dense) count += value == 0 ? 0 : 1;
    SparseVector vector = new SparseVector(new int[count], new double[count]);
    for (int at = 0, next = 0; next < count; at++) {
      if (dense[at] == 0) continue;
      vector.indices[next] = at;
      vector.values[next++] = dense[at];
    }
    return vector;
  }
}
