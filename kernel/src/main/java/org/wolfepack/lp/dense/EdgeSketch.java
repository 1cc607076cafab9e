package org.wolfepack.lp.dense;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Estimates the lengths of the primal simplex's edges from a few random projections of each. Exact
 * lengths would cost another pass over the inverse at every pivot, and save only a few pivots.
 */
final class EdgeSketch {
  private static final int SAMPLES = 20;

  private final Inverse inverse;

  /** By sample, a random sign for each position, and those signs times the inverse. */
  private double[][] signs = new double[SAMPLES][0];

  private double[][] projected = new double[SAMPLES][0];

  /** By sample and slot of the working set, the projection of the edge. */
  private float[][] sketches = new float[SAMPLES][0];

  /** By slot, the squared length of the edge, times the number of samples. */
  float[] weights = {};

  private float[] ratios = {};
  private boolean current;

  EdgeSketch(Inverse inverse) {
    this.inverse = inverse;
  }

  /** For when the basis has changed other than through {@link #pivot}. */
  void forget() {
    current = false;
  }

  void prepare() {
    if (current && signs[0].length == inverse.room()) return;
    if (signs[0].length != inverse.room()) {
      SplittableRandom random = new SplittableRandom(SAMPLES);
      signs = new double[SAMPLES][inverse.room()];
      projected = new double[SAMPLES][inverse.room()];
      for (double[] sample : signs) Arrays.setAll(sample, at -> random.nextBoolean() ? 1 : -1);
    }
    for (int sample = 0; sample < SAMPLES; sample++)
      inverse.solveTransposed(signs[sample], projected[sample]);
    current = true;
  }

  /** For when the working set has been loaded. */
  void measure(WorkingSet working) {
    if (weights.length < working.count) {
      sketches = new float[SAMPLES][2 * working.count];
      weights = new float[2 * working.count];
      ratios = new float[2 * working.count];
    }
    Arrays.fill(weights, 0, working.count, SAMPLES);
    for (int sample = 0; sample < SAMPLES; sample++) {
      working.multiply(projected[sample], inverse.size);
      narrow(working, sketches[sample]);
      Kernels.addScaledAndSquare(sketches[sample], ratios, 0, weights, working.count);
    }
  }

  private static void narrow(WorkingSet working, float[] target) {
    for (int slot = 0; slot < working.count; slot++) target[slot] = (float) working.entries[slot];
  }

  /**
   * Takes in a pivot whose row the working set holds. The entering variable's slot then has the
   * edge of the one that leaves.
   */
  void pivot(int position, int slot, double[] row, double element, WorkingSet working) {
    narrow(working, ratios);
    ratios[slot] = 1;
    Arrays.fill(weights, 0, working.count, SAMPLES);
    for (int sample = 0; sample < SAMPLES; sample++) {
      double step = (signs[sample][position] - sketches[sample][slot]) / element;
      Kernels.addScaled(projected[sample], row, step, inverse.size);
      sketches[sample][slot] = (float) signs[sample][position];
      Kernels.addScaledAndSquare(sketches[sample], ratios, (float) step, weights, working.count);
    }
  }

  /** For a variable that changes its slot. */
  void move(int from, int to) {
    for (float[] sketch : sketches) sketch[to] = sketch[from];
    weights[to] = weights[from];
  }
}
