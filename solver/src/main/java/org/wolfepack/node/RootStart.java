package org.wolfepack.node;

import java.util.stream.IntStream;
import org.wolfepack.bound.DualAscent;
import org.wolfepack.bound.FirstBound;
import org.wolfepack.bound.SharedFixedCosts;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.proof.PricedBound;
import org.wolfepack.search.Phase;
import org.wolfepack.settings.Technique;

/** What the root does before its first column generation. */
record RootStart(RunningNode node) {

  /** The ascent may take this work up to this size, and more by the fourth power beyond it. */
  private static final double ASCENT_WORK = 1.5e8;

  private static final double ASCENT_SIZE = 300;
  private static final double LATE_WORK = 4e7;

  void run() {
    if (node.settings().certifying()) proveFirstBound();
    seedColumns();
    if (node.settings().uses(Technique.CAPACITY_CUTS))
      node.lp().addCuts(node.engine().clusters.lightCuts());
    if (startsWithAscent())
      ascend(ASCENT_WORK * Math.pow(Math.max(1, node.instance().size() / ASCENT_SIZE), 4));
  }

  /** The ascent takes it that every customer is served. */
  private boolean startsWithAscent() {
    return !node.instance().hasOptionalStops()
        && node.instance().size() >= node.settings().count(RoutingTunables.ASCENT_VERTICES);
  }

  /** For a root whose first bound is slow in coming. */
  void ascendLate() {
    if (!startsWithAscent()
        && !node.instance().hasOptionalStops()
        && !NgSets.isSmallDay(node.instance())) ascend(LATE_WORK);
  }

  private void proveFirstBound() {
    PricedBound first = FirstBound.of(node.instance());
    if (Double.isFinite(first.value())) node.proof().prove(first);
  }

  private void seedColumns() {
    Instance instance = node.instance();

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
  private void ascend(double allowed) {
    SharedFixedCosts shared =
        SharedFixedCosts.of(node.instance(), node.engine().shares, node.compute().stop());
    node.proof().prove(shared.paid());
    DualAscent ascent = new DualAscent(shared.rest(), node.compute().stop());
    while (!ascent.isFinished() && (double) ascent.work() < allowed && !node.proof().isClosed()) {
      long before = ascent.work();
      node.statistics().time(Phase.PRICING, () -> ascent.step(Double.POSITIVE_INFINITY));
      node.proof().prove(shared.paid().plus(ascent.proved()));
      node.engine().heuristics.takeTurn(ascent.work(), node.compute().stop());
      node.engine().heuristics.accompany(ascent.work() - before, node.compute().stop());
    }
    // Otherwise its routes are those of a relaxation, and its prices far too low.
    if (!node.instance().dependsOnLoadAndCostAlone() || shared.paid().value() > 0) return;
    node.lp().addRoutes(ascent.routes());
    node.lp().startFrom(ascent.prices());
  }
}
