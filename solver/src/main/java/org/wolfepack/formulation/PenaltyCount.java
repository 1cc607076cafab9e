package org.wolfepack.formulation;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wolfepack.master.Inequality;
import org.wolfepack.problem.Instance;

/** A branching decision on how many of the customers with one penalty are served. */
public record PenaltyCount(double penalty, double lower, double upper) implements PaidCount {
  /** With no limits yet. */
  public static PenaltyCount of(double penalty) {
    return new PenaltyCount(penalty, 0, Double.POSITIVE_INFINITY);
  }

  /** By penalty, the tightest limits that {@code rows} put on its count. */
  public static NavigableMap<Double, PenaltyCount> limits(List<? extends Inequality> rows) {
    NavigableMap<Double, PenaltyCount> limits = new TreeMap<>();
    for (Inequality row : rows) {
      if (!(row instanceof PenaltyCount count)) continue;
      PenaltyCount known = limits.getOrDefault(count.penalty, of(count.penalty));
      limits.put(
          count.penalty,
          new PenaltyCount(
              count.penalty,
              Math.max(known.lower, count.lower),
              Math.min(known.upper, count.upper)));
    }
    return limits;
  }

  public IntStream customers(Instance instance) {
    return IntStream.range(1, instance.size())
        .filter(customer -> instance.penalty(customer) == penalty);
  }

  @Override
  public Weights weights(Instance instance) {
    return (from, to) -> to > 0 && instance.penalty(to) == penalty ? 1 : 0;
  }

  @Override
  public void state(Instance instance, ProofText text) {
    text.word("spared").real(penalty);
  }
}
