package org.wolfepack.pricing.labelling;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.formulation.RouteDuals;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.master.Duals;
import org.wolfepack.parallel.Clock;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.ReducedCosts;
import org.wolfepack.pricing.Resource;
import org.wolfepack.pricing.WorkLimit;

/** Bounds the least reduced cost from below by {@link Guides} alone, with no labels. */
public final class CoarsePricing {
  private final RoutingContext compute;
  private final PricingSubproblem routes;

  /** For each vehicle type. */
  private final long effort;

  private long work;

  /** Its tables are those of a pricing that is expected to take {@code effort}. */
  public CoarsePricing(RoutingContext compute, PricingSubproblem routes, long effort) {
    this.compute = compute;
    this.routes = routes;
    this.effort = effort / compute.instance().typeCount();
  }

  /** At most 0, and at most the reduced cost of any route. It may be minus infinity. */
  public double least(Duals duals) {
    double least = 0;
    for (int type = 0; type < compute.instance().typeCount(); type++) {
      List<LabellingGraph> graphs = graphs(duals, type);
      if (!Guides.fit(graphs.get(0))) return Double.NEGATIVE_INFINITY;
      least = Math.min(least, guides(graphs, least, this::spend).of(graphs.get(0)).least);
    }
    return least;
  }

  /** By vehicle type, the guides that would shorten a checker's labelling. */
  public List<List<GuideHint>> hints(Duals duals) {
    if (compute.instance().dependsOnLoadAndCostAlone()) return List.of();
    WorkLimit measured = new WorkLimit(0, 0, effort, new int[compute.instance().size()]);
    return IntStream.range(0, compute.instance().typeCount())
        .mapToObj(type -> graphs(duals, type))
        .map(
            graphs ->
                Guides.pay(graphs.get(0), measured, compute.settings())
                    ? guides(graphs, 0, unpaid -> {}).hints()
                    : List.<GuideHint>of())
        .toList();
  }

  /** Forward, and then backward. */
  private List<LabellingGraph> graphs(Duals duals, int type) {
    RoutingContext own = compute.ofType(type);
    Resource main = Resource.main(own.instance());
    ReducedCosts reduced = new ReducedCosts(own.instance(), RouteDuals.ofType(duals, type));
    LabellingGraph.Reach reach =
        new LabellingGraph.Reach(routes.arcs().ofType(type), Integer.MAX_VALUE);
    return Stream.of(false, true)
        .map(backward -> new LabellingGraph(own, main, reduced, routes.ng(), reach, backward))
        .toList();
  }

  private Guides guides(List<LabellingGraph> graphs, double threshold, LongConsumer account) {
    return new Guides(
        graphs.get(0), graphs.get(1), threshold, Guides.rungFor(graphs.get(0), effort), account);
  }

  private void spend(long more) {
    compute.stop().check();
    work += more;
    Clock.count(LockStep.NANOS_PER_STEP * (double) more);
  }

  public long work() {
    return work;
  }
}
