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

  /** By sample, what the latest pivot takes from an edge, per unit of its entry in the row. */
  private final double[] change = new double[SAMPLES];

  /** Counts the times that everything was forgotten, so that an old estimate is known as such. */
  private int epoch;

  private boolean current;

  EdgeSketch(Inverse inverse) {
    this.inverse = inverse;
  }

  /** For when the basis has changed other than through {@link #pivot}. */
  void forget() {
    current = false;
  }

  /** For a variable that will miss some pivots. */
  void forget(Variable variable) {
    variable.epoch = 0;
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
    epoch++;
  }

  /** The squared length of a non-basic variable's edge. */
  double weight(Variable variable) {
    if (variable.epoch != epoch) measure(variable);
    return variable.weight;
  }

  private void measure(Variable variable) {
    if (variable.sketch.length == 0) variable.sketch = new double[SAMPLES];
    double sum = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      variable.sketch[sample] = variable.dot(projected[sample]);
      sum += variable.sketch[sample] * variable.sketch[sample];
    }
    variable.weight = 1 + sum / SAMPLES;
    variable.epoch = epoch;
  }

  /** Takes in a pivot whose entering variable has been weighed; {@link #update} must follow. */
  void pivot(int position, Variable entering, double[] row, double element) {
    for (int sample = 0; sample < SAMPLES; sample++) {
      change[sample] = entering.sketch[sample] - signs[sample][position];
      Kernels.addScaled(projected[sample], row, -change[sample] / element, inverse.size);
    }
    forget(entering);
  }

  /** Follows the latest pivot for a variable with this entry in the new pivot row. */
  void update(Variable variable, double ratio) {
    if (variable.epoch != epoch) return;
    double[] sketch = variable.sketch;
    // Four sums, because each addition has to wait for the one before it.
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int sample = 0; sample < SAMPLES; sample += 4) {
      a += square(sketch[sample] -= ratio * change[sample]);
      b += square(sketch[sample + 1] -= ratio * change[sample + 1]);
      c += square(sketch[sample + 2] -= ratio * change[sample + 2]);
      d += square(sketch[sample + 3] -= ratio * change[sample + 3]);
    }
    variable.weight = 1 + ((a + b) + (c + d)) * (1.0 / SAMPLES);
  }

  private static double square(double value) {
    return value * value;
  }
}
