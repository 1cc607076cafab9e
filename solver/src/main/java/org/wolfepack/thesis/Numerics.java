package org.wolfepack.thesis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RoundTrips;
import org.wolfepack.problem.Tolerances;

/** Keeps the thesis's LPs in the range of the engine's tolerances, and their bounds true. */
public final class Numerics {
  /** Relative error of a sum of some hundred doubles, with room to spare. */
  private static final double SUM_ERROR = 1e-14;

  /** In an LP's own scale. Beyond it the simplex method loses the other costs, or fails. */
  private static final double MOST_COST = 1e10;

  private Numerics() {}

  /** The unit for an instance's costs, taken from those that are neither huge nor forbidden. */
  public static double costUnit(Instance instance) {
    RoundTrips trips = new RoundTrips(instance);
    return unit(Arrays.stream(instance.costs()).filter(cost -> !trips.isHuge(cost)).toArray());
  }

  /** A cost as an LP is given it. Bounds take duals from the LP, but costs from the instance. */
  public static double capped(double cost) {
    return Math.max(-MOST_COST, Math.min(MOST_COST, cost));
  }

  /** What to divide by so that typical values come near 32: a power of two, which is exact. */
  public static double unit(double[] values) {
    double[] positive = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    if (positive.length == 0) return 1;
    return Math.scalb(1.0, Math.getExponent(positive[positive.length / 2]) - 5);
  }

  /**
   * A bound summed from terms of total size {@code magnitude}, lowered if they cancelled so far
   * that the usual allowance, {@link Tolerances#BOUND}, would not cover the rounding.
   */
  public static double safeBound(double sum, double magnitude) {
    double error = SUM_ERROR * magnitude;
    return error > Tolerances.BOUND * Math.abs(sum) ? sum - error : sum;
  }

  /** The non-zeros of a dense vector. */
  public static SparseVector sparse(double... dense) {
    int[] indices = IntStream.range(0, dense.length).filter(k -> dense[k] != 0).toArray();
    return new SparseVector(indices, Arrays.stream(indices).mapToDouble(k -> dense[k]).toArray());
  }
}
