package org.wolfepack.node;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Master;
import org.wolfepack.master.Priced;
import org.wolfepack.plugin.Column;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.labelling.WalkSearch;

/** A node's pricing by {@link WalkSearch}, from the best columns of its master. */
record WalkPricing(RoutingContext compute, Master master, SplittableRandom random) {
  private static final int STARTS_PER_VERTEX = 2;

  /** The work for each arc of a quick search, and of a thorough one at least. */
  private static final long QUICK_WORK = 550;

  private static final long THOROUGH_WORK = 2200;

  /** A thorough search takes one part in so many of an exact pricing's work. */
  private static final int SHARE = 10;

  long quickWork() {
    return QUICK_WORK * arcs();
  }

  long thoroughWork(long exactWork) {
    return Math.max(THOROUGH_WORK * arcs(), exactWork / SHARE);
  }

  private long arcs() {
    return (long) compute.instance().size() * compute.instance().size();
  }

  /** Straight after a solve of the master. */
  Priced price(Duals duals, PricingSubproblem routes, long work, int columns) {
    List<Column> starts = master.cheapest(STARTS_PER_VERTEX * compute.instance().size());
    int types = starts.isEmpty() ? 0 : compute.instance().typeCount();
    Priced found =
        Priced.merge(
            IntStream.range(0, types)
                .mapToObj(
                    type ->
                        new WalkSearch(compute, type, duals, routes, starts, random)
                            .run(work / types))
                .toList(),
            columns);
    // The master's own columns come out as 0, give or take its rounding.
    int gaining =
        (int)
            Arrays.stream(found.reducedCosts()).filter(cost -> cost < -master.tolerance()).count();
    return new Priced(
        found.columns().subList(0, gaining),
        Arrays.copyOf(found.reducedCosts(), gaining),
        Priced.NO_BOUND,
        0,
        found.work());
  }
}
