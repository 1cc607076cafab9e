package org.wolfepack.lp.dense;

/** The inner loops, each in a shape that the JIT compiler turns into fast code. */
final class Kernels {
  private Kernels() {}

  static void addScaled(double[] target, double[] source, double times, int length) {
    for (int at = 0; at < length; at++) target[at] += times * source[at];
  }

  static void addFourScaled(double[] target, double[][] sources, double[] times, int length) {
    double[] a = sources[0];
    double[] b = sources[1];
    double[] c = sources[2];
    double[] d = sources[3];
    double ofA = times[0];
    double ofB = times[1];
    double ofC = times[2];
    double ofD = times[3];
    for (int at = 0; at < length; at++)
      target[at] += (ofA * a[at] + ofB * b[at]) + (ofC * c[at] + ofD * d[at]);
  }

  /**
   * Adds a multiple of {@code source} to {@code target}, and the results' squares to {@code sum}.
   */
  static void addScaledAndSquare(
      float[] target, float[] source, float times, float[] sum, int length) {
    for (int at = 0; at < length; at++) {
      float entry = target[at] + times * source[at];
      target[at] = entry;
      sum[at] += entry * entry;
    }
  }

  /** Separate sums, because each addition has to wait for the one before it. */
  static double dot(double[] left, double[] right, int length) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int at = 0;
    for (; at < length - 3; at += 4) {
      a += left[at] * right[at];
      b += left[at + 1] * right[at + 1];
      c += left[at + 2] * right[at + 2];
      d += left[at + 3] * right[at + 3];
    }
    for (; at < length; at++) a += left[at] * right[at];
    return a + b + c + d;
  }

  /** The sum of the values at some indices. */
  static double gather(double[] values, int[] indices) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int at = 0;
    for (; at < indices.length - 3; at += 4) {
      a += values[indices[at]];
      b += values[indices[at + 1]];
      c += values[indices[at + 2]];
      d += values[indices[at + 3]];
    }
    for (; at < indices.length; at++) a += values[indices[at]];
    return (a + b) + (c + d);
  }
}
