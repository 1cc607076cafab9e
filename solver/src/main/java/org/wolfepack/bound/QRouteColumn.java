package org.wolfepack.bound;

/** A q-route in the master. */
final class QRouteColumn {
  final int[] stops;
  final double cost;

  /** The same for routes with the same visits and, but for rounding, the same cost. */
  final long key;

  /** The master's inequality rows in which the route has a coefficient. */
  int[] rows = new int[0];

  double[] coefficients = new double[0];

  /** How fast the reduced cost rises with the value, at most. */
  double curvature;

  double value;

  /**
   * The most that the value may be. It is finite, and falling, once the column is being phased out.
   */
  double limit = Double.POSITIVE_INFINITY;

  /** For how many solves the value has been zero. */
  int idle;

  QRouteColumn(int[] stops, double cost) {
    this.stops = stops;
    this.cost = cost;
    long sum = Float.floatToIntBits((float) cost);
    for (int stop : stops) {
      long mixed = stop * 0x9E3779B97F4A7C15L;
      sum += (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
    key = sum;
  }
}
