package org.wolfepack.node;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wolfepack.bound.DualAscent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.proof.RowPrices;
import org.wolfepack.search.Phase;
import org.wolfepack.settings.Technique;

/** What the root does before its first column generation. */
record RootStart(RoutingContext compute, EngineParts parts, NodeProof proof, NodeRelaxation lp) {

  /** The ascent may take this work up to this size, and more by the fourth power beyond it. */
  private static final double ASCENT_WORK = 1.5e8;

  private static final double ASCENT_SIZE = 300;

  void run() {
    if (compute.settings().certifying()) proveFirstBound();
    seedColumns();
    if (compute.settings().uses(Technique.CAPACITY_CUTS)) lp.addCuts(parts.clusters().lightCuts());
    if (compute.instance().size() >= compute.settings().count(RoutingTunables.ASCENT_VERTICES))
      ascend();
  }

  private void proveFirstBound() {
    double[] nearest = FirstBound.nearestArcs(compute.instance());
    double sum = Arrays.stream(nearest).sum();
    if (Double.isFinite(sum)) proof.prove(sum, () -> RowPrices.ofEntering(nearest));
  }

  private void seedColumns() {
    Instance instance = compute.instance();
    parts.heuristics().start(compute.stop());
    Solution best = parts.incumbent().best();
    if (best != null) lp.addRoutes(best.routes());
    lp.addRoutes(parts.heuristics().eliteRoutes());
    lp.addRoutes(
        IntStream.range(1, instance.size())
            .boxed()
            .flatMap(
                customer ->
                    IntStream.range(0, instance.typeCount())
                        .mapToObj(type -> new Route(type, new int[] {customer})))
            .filter(instance::fits)
            .toList());
  }

  /** A first exact pricing is far off on a large instance, so a Lagrangian bound comes first. */
  private void ascend() {
    DualAscent ascent = new DualAscent(compute.instance(), compute.stop());
    double allowed =
        ASCENT_WORK * Math.pow(Math.max(1, compute.instance().size() / ASCENT_SIZE), 4);
    while (!ascent.isFinished() && (double) ascent.work() < allowed && !proof.isClosed()) {
      parts.statistics().time(Phase.PRICING, () -> ascent.step(Double.POSITIVE_INFINITY));
      proof.proveUnlessCertifying(ascent.bound());
      parts.heuristics().takeTurn(ascent.work(), compute.stop());
    }
    // Otherwise its routes are those of a relaxation, and its prices far too low.
    if (!compute.instance().dependsOnLoadAndCostAlone()) return;
    lp.addRoutes(ascent.routes());
    lp.startFrom(ascent.prices());
  }
}
