package org.wolfepack.bound;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.problem.Instance;
import org.wolfepack.proof.PricedBound;
import org.wolfepack.proof.RowPrices;

/** A weak bound that needs no LP, so that a solve stopped at any moment has one. */
public final class FirstBound {
  private FirstBound() {}

  public static PricedBound of(Instance instance) {
    return PricedBound.zero(instance).max(FleetKnapsack.of(instance)).max(radial(instance));
  }

  /** A route costs at least the shortest round trip to any of its customers, and so their mean. */
  private static PricedBound radial(Instance instance) {
    double[] out = instance.shortestWays(true);
    double[] back = instance.shortestWays(false);
    IntToDoubleFunction loadedTrip =
        at ->
            instance.demand(at) == 0 && instance.isOptional(at)
                ? 0
                : out[at] + back[at] == Instance.FORBIDDEN
                    ? Instance.FORBIDDEN
                    : (out[at] + back[at]) * (double) instance.demand(at);
    int[] compulsory =
        IntStream.range(1, instance.size()).filter(at -> !instance.isOptional(at)).toArray();
    // A quota is met at least cost by the optional stops that add least.
    IntStream forQuota =
        IntStream.of(
                Ranking.sorted(
                    IntStream.range(1, instance.size()).filter(instance::isOptional), loadedTrip))
            .limit(Math.max(0, instance.model().quota().stops() - compulsory.length));
    int[] served = IntStream.concat(IntStream.of(compulsory), forQuota).toArray();
    double bound =
        IntStream.of(served).mapToDouble(loadedTrip).sum()
            / (double) Math.max(1, instance.capacity());
    double longest =
        IntStream.of(served)
            .filter(at -> instance.demand(at) > 0)
            .mapToDouble(at -> out[at] + back[at])
            .max()
            .orElse(0);
    return PricedBound.of(
        bound,
        0,
        new RowPrices(
            true,
            new double[instance.size()],
            new double[0],
            List.of(),
            new double[0],
            new RowPrices.RoundTrips(bound + longest)));
  }
}
