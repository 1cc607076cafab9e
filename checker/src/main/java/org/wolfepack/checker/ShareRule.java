package org.wolfepack.checker;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The routes that some customers need by any limit. In a route that serves some of them, each takes
 * at least its least step, out of what the least ways to them and back leave of the capacity.
 */
final class ShareRule {
  /**
   * Shares are rounded down to this part of a route. The error of doubles is far below one part.
   */
  static final long WHOLE = 1 << 20;

  private final ProofModel model;
  private final Map<Consumption, long[]> leastSteps = new ConcurrentHashMap<>();

  ShareRule(ProofModel model) {
    this.model = model;
  }

  /**
   * Each customer has the least share of any type, by the resource of which that type is shortest.
   */
  long routesFor(int[] customers) {
    long[] least = new long[customers.length];
    Arrays.fill(least, WHOLE);
    for (int type = 0; type < model.instance.typeCount(); type++) {
      long[] scarcest = ofType(type, customers);
      for (int at = 0; at < least.length; at++) least[at] = Math.min(least[at], scarcest[at]);
    }
    return -Math.floorDiv(-LongStream.of(least).sum(), WHOLE);
  }

  /** Those of any one route of the type add up to at most {@link #WHOLE}. */
  long[] ofType(int type, int[] customers) {
    long[] scarcest = new long[customers.length];
    for (Consumption resource : model.resources(type)) {
      long[] shares = shares(resource, customers);
      if (LongStream.of(shares).sum() > LongStream.of(scarcest).sum()) scarcest = shares;
    }
    return scarcest;
  }

  private long[] shares(Consumption resource, int[] customers) {
    long[] steps =
        leastSteps.computeIfAbsent(
            resource, own -> IntStream.range(0, model.size).mapToLong(own::leastStep).toArray());
    long out =
        IntStream.of(customers).mapToLong(at -> resource.lowest[0][at] - steps[at]).min().orElse(0);
    long home =
        IntStream.of(customers)
            .mapToLong(at -> resource.lowest[1][at] - resource.atVertex[at])
            .min()
            .orElse(0);
    double room = (double) Math.max(1, resource.capacity - out - home);
    return IntStream.of(customers)
        .mapToLong(at -> Math.min(WHOLE, (long) (WHOLE * (double) steps[at] / room)))
        .toArray();
  }
}
