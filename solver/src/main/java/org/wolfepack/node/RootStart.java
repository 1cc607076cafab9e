package org.wolfepack.node;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wolfepack.bound.DualAscent;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.proof.RowPrices;
import org.wolfepack.search.Phase;
import org.wolfepack.settings.Technique;

/** What the root does before its first column generation. */
record RootStart(RunningNode node) {

  /** The ascent may take this work up to this size, and more by the fourth power beyond it. */
  private static final double ASCENT_WORK = 1.5e8;

  private static final double ASCENT_SIZE = 300;

  void run() {
    if (node.settings().certifying()) proveFirstBound();
    seedColumns();
    if (node.settings().uses(Technique.CAPACITY_CUTS))
      node.lp().addCuts(node.engine().clusters.lightCuts());
    // The ascent takes it that every customer is served.
    if (!node.instance().hasOptionalStops()
        && node.instance().size() >= node.settings().count(RoutingTunables.ASCENT_VERTICES))
      ascend();
  }

  private void proveFirstBound() {
    double[] nearest = FirstBound.nearestArcs(node.instance());
    double sum = Arrays.stream(nearest).sum();
    if (Double.isFinite(sum)) node.proof().prove(sum, () -> RowPrices.ofEntering(nearest));
  }

  private void seedColumns() {
    Instance instance = node.instance();
    node.engine().heuristics.start(node.compute().stop());
    Solution best = node.engine().incumbent.best();
    if (best != null) node.lp().addRoutes(best.routes());
    node.lp().addRoutes(node.engine().heuristics.eliteRoutes());
    node.lp()
        .addRoutes(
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
    DualAscent ascent = new DualAscent(node.instance(), node.compute().stop());
    double allowed = ASCENT_WORK * Math.pow(Math.max(1, node.instance().size() / ASCENT_SIZE), 4);
    while (!ascent.isFinished() && (double) ascent.work() < allowed && !node.proof().isClosed()) {
      long before = ascent.work();
      node.statistics().time(Phase.PRICING, () -> ascent.step(Double.POSITIVE_INFINITY));
      node.proof().proveUnlessCertifying(ascent.bound());
      node.engine().heuristics.takeTurn(ascent.work(), node.compute().stop());
      node.engine().heuristics.accompany(ascent.work() - before, node.compute().stop());
    }
    // Otherwise its routes are those of a relaxation, and its prices far too low.
    if (!node.instance().dependsOnLoadAndCostAlone()) return;
    node.lp().addRoutes(ascent.routes());
    node.lp().startFrom(ascent.prices());
  }
}
