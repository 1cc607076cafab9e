package org.wolfepack.plugin;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a {@link Pricer} found. Only a bound can prune a node, so never state one that is a guess.
 *
 * @param columns those whose reduced cost is not negative are ignored
 * @param bound no column that keeps to the restrictions has a lower reduced cost; empty if unknown
 * @param work what it took, in steps of about ten nanoseconds, which steers how much time goes to
 *     probes and dives; 0 to be charged a fixed amount
 */
public record Pricing(List<Column> columns, OptionalDouble bound, long work) {
  /** Columns that prove nothing. */
  public static Pricing heuristic(List<Column> columns) {
    return new Pricing(columns, OptionalDouble.empty(), 0);
  }

  /** Columns, and a lower bound on every reduced cost. */
  public static Pricing bounded(List<Column> columns, double bound) {
    return new Pricing(columns, OptionalDouble.of(bound), 0);
  }

  public Pricing withWork(long steps) {
    return new Pricing(columns, bound, steps);
  }
}
