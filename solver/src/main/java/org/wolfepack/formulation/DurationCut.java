package org.wolfepack.formulation;

import java.util.Arrays;
import org.wolfepack.numeric.Bits;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;

/**
 * Each entry into a set brings one duration limit. That must cover the travel and service inside
 * it, and the quickest ways there and home. Times are in limits.
 *
 * @param lower the service time of {@code customers}, a little reduced against rounding
 */
public record DurationCut(int[] customers, double lower) implements ArcRow {
  public static DurationCut of(DurationLimit limit, int[] customers) {
    double service = Arrays.stream(customers).mapToDouble(at -> limit.serviceTimes()[at]).sum();
    return new DurationCut(customers, service / limit.max() - Roundoff.ZERO);
  }

  @Override
  public Weights weights(Instance instance) {
    return weights(instance, new QuickestWays(instance));
  }

  public Weights weights(Instance instance, QuickestWays ways) {
    long[] set = Bits.of(customers, instance.size());
    return (from, to) -> {
      boolean starts = !Bits.contains(set, from);
      boolean ends = !Bits.contains(set, to);
      if (starts && ends) return 0;
      double time = instance.cost(from, to);
      if (starts) time += ways.through(from);
      if (ends) time += ways.homeFrom(to);
      return (starts ? 1 : 0) - Math.min(1, time / ways.limit().max());
    };
  }

  @Override
  public void state(Instance instance, ProofText text) {
    text.word("time").set(customers);
  }
}
