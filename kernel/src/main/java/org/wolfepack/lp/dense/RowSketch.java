package org.wolfepack.lp.dense;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Estimates the lengths of the inverse's rows, which the dual simplex chooses by, from the inverse
 * times a few random vectors. Exact lengths would cost a pass over the inverse at every pivot.
 */
final class RowSketch {
  private static final int SAMPLES = 32;

  private final SplittableRandom random = new SplittableRandom(SAMPLES);

  /** By sample and position. */
  private final float[][] products = new float[SAMPLES][0];

  private float[] eta = {};

  /** By position, the squared length of the row, times the number of samples. */
  float[] weights = {};

  void grow(int room) {
    Arrays.setAll(products, sample -> Arrays.copyOf(products[sample], room));
    weights = Arrays.copyOf(weights, room);
    eta = new float[room];
  }

  /** Takes in a new last position, as {@link Inverse#addRow} describes it. */
  void addRow(int position, int[] positions, double[] values, int count) {
    weights[position] = 0;
    for (float[] product : products) {
      double sum = random.nextBoolean() ? 1 : -1;
      for (int at = 0; at < count; at++) sum += values[at] * product[positions[at]];
      product[position] = (float) sum;
      weights[position] += product[position] * product[position];
    }
  }

  void move(int from, int to) {
    for (float[] product : products) product[to] = product[from];
    weights[to] = weights[from];
  }

  void pivot(int position, double[] exactEta, int size) {
    for (int at = 0; at < size; at++) eta[at] = (float) exactEta[at];
    Arrays.fill(weights, 0, size, 0);
    for (float[] product : products)
      Kernels.addScaledAndSquare(product, eta, -product[position], weights, size);
  }

  void copy(RowSketch other, int size) {
    for (int sample = 0; sample < SAMPLES; sample++)
      System.arraycopy(other.products[sample], 0, products[sample], 0, size);
    System.arraycopy(other.weights, 0, weights, 0, size);
  }
}
