package org.wolfepack.formulation;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.wolfepack.master.Inequality;
import org.wolfepack.problem.Instance;

/**
 * A branching decision on how many legs whose travel costs at least {@code threshold} are driven.
 */
public record LegCount(double threshold, double lower, double upper) implements PaidCount {

  public static LegCount atLeast(double threshold, int legs) {
    return new LegCount(threshold, legs, Double.POSITIVE_INFINITY);
  }

  /** The tightest limits that {@code rows} put on each threshold. */
  public static NavigableMap<Double, LegCount> limits(List<? extends Inequality> rows) {
    NavigableMap<Double, LegCount> limits = new TreeMap<>();
    for (Inequality row : rows) {
      if (!(row instanceof LegCount count)) continue;
      LegCount known = limits.getOrDefault(count.threshold, atLeast(count.threshold, 0));
      limits.put(
          count.threshold,
          new LegCount(
              count.threshold,
              Math.max(known.lower, count.lower),
              Math.min(known.upper, count.upper)));
    }
    return limits;
  }

  @Override
  public Weights weights(Instance instance) {
    return (from, to) -> instance.travel(from, to) >= threshold ? 1 : 0;
  }

  @Override
  public void state(Instance instance, ProofText text) {
    text.word("dear").real(threshold);
  }
}
