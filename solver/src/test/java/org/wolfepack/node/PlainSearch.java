package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingMethod;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.truth.ThreadParts;

/** A best-bound search on the calling thread, for testing the engine without the coordinator. */
record PlainSearch(
    @Nullable Solution best, double rootBound, int nodes, double lowerBound, boolean ended) {
  static PlainSearch run(
      Instance instance,
      Settings settings,
      double upperBound,
      @Nullable Solution audited,
      int parts,
      int nodeLimit,
      Statistics statistics) {
    return run(
        new RoutingContext(instance, settings, ThreadTeam.SOLO, Stop.NEVER),
        upperBound,
        audited,
        parts,
        nodeLimit,
        statistics);
  }

  static PlainSearch run(
      RoutingContext compute,
      double upperBound,
      @Nullable Solution audited,
      int parts,
      int nodeLimit,
      Statistics statistics) {
    NodeContext context =
        new NodeContext(new ThreadParts(compute, parts), compute.stop(), bound -> {});
    return run(
        compute,
        upperBound,
        audited,
        nodeLimit,
        statistics,
        (engine, node) -> engine.solve(node, context));
  }

  static PlainSearch run(
      RoutingContext compute,
      double upperBound,
      @Nullable Solution audited,
      int nodeLimit,
      Statistics statistics,
      BiFunction<Engine, Subproblem, NodeOutcome> solver) {
    return run(compute, upperBound, audited, nodeLimit, statistics, solver, step -> {});
  }

  static PlainSearch run(
      RoutingContext compute,
      double upperBound,
      @Nullable Solution audited,
      int nodeLimit,
      Statistics statistics,
      BiFunction<Engine, Subproblem, NodeOutcome> solver,
      Consumer<ProofRecord> proof) {
    Instance instance = compute.instance();
    Settings settings = compute.settings();
    RouteIncumbent incumbent = new RouteIncumbent(instance, upperBound, solution -> {});
    RoutingMethod method = new BranchCutAndPrice(audited);
    Engine engine = method.open(compute, incumbent, statistics, proof);
    Queue<Subproblem> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Subproblem::bound).thenComparingInt(node -> -node.depth()));
    open.add(method.root(instance, settings));
    double rootBound = open.element().bound();
    int nodes = 0;
    while (!open.isEmpty() && nodes < nodeLimit) {
      Subproblem node = open.remove();
      if (incumbent.prunes(node.bound())) continue;
      NodeOutcome outcome = solver.apply(engine, node);
      if (nodes++ == 0) rootBound = outcome.bound();
      open.addAll(outcome.children());
    }
    double rest =
        open.isEmpty()
            ? Double.POSITIVE_INFINITY
            : incumbent.ofColumns().cutoff().roundUp(open.element().bound());
    return new PlainSearch(
        incumbent.best(),
        rootBound,
        nodes,
        Math.min(rest, incumbent.ofColumns().boundOfUnwanted()),
        incumbent.prunes(rest));
  }

  /** {@code optimum} is null where there is no solution. */
  void assertFound(@Nullable Solution optimum, Instance instance) {
    if (optimum == null) {
      assertThat(best).as(instance.name()).isNull();
      return;
    }
    double tolerance = instance.hasIntegralCosts() ? 0 : Tolerances.OPTIMALITY * optimum.cost();
    assertThat(best).as(instance.name()).isNotNull();
    assertThat(best.cost()).as(instance.name()).isCloseTo(optimum.cost(), within(tolerance));
    assertThat(rootBound)
        .as(instance.name())
        .isLessThanOrEqualTo(optimum.cost() * (1 + 1e-9) + 1e-6);
  }
}
