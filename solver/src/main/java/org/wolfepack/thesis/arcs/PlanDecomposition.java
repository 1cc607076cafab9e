package org.wolfepack.thesis.arcs;

import java.util.List;
import java.util.function.Consumer;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Phase;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.thesis.Numerics;

/** The thesis's Dantzig-Wolfe decomposition over whole plans, with branching on links. */
public record PlanDecomposition(int maxSubset) implements SubsetMethod {
  @Override
  public Engine open(
      RoutingContext compute,
      RouteIncumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    return new PlanEngine(maxSubset, compute, incumbent, statistics);
  }

  private static final class PlanEngine extends ArcEngine {
    PlanEngine(
        int maxSubset, RoutingContext compute, RouteIncumbent incumbent, Statistics statistics) {
      super(maxSubset, compute, incumbent, statistics);
    }

    @Override
    NodeOutcome explore(ArcNode node, NodeContext context) {
      try (PlanMaster master = new PlanMaster(links, context.stop())) {
        master.add(node.plans());
        double fleetBound = addFirstPlans(node, master, context);
        if (fleetBound == Double.POSITIVE_INFINITY) return NodeOutcome.closed(fleetBound);
        double bound = converge(node, master, fleetBound, context);
        if (incumbent.prunes(bound)) return NodeOutcome.closed(bound);
        double[] values = master.linkValues();
        int[] plan = links.plan(values);
        if (plan != null) offer(plan);
        if (incumbent.prunes(bound)) return NodeOutcome.closed(bound);
        return branchAndCut.ranges(node).split(values, bound, List.of(), master.plans());
      }
    }

    /** Makes the master feasible with plans within the fleet rule, and returns a bound on them. */
    private double addFirstPlans(ArcNode node, PlanMaster master, NodeContext context) {
      List<int[]> known = node.plans().stream().filter(links::suitsFleet).toList();
      PlanPricing pricing = new PlanPricing(branchAndCut, node, context, 0, known);
      double bound = statistics.time(Phase.PRICING, () -> pricing.searchFleet(node.bound()));
      pricing.found().forEach(this::offer);
      master.add(pricing.found());
      return bound;
    }

    /** Generates columns, and returns the best Lagrangian bound. */
    private double converge(
        ArcNode node, PlanMaster master, double fleetBound, NodeContext context) {
      double bound = node.bound();
      while (true) {
        double price = statistics.time(Phase.LP, master::solve);
        if (master.isProvedBy(bound)) return bound;
        PlanPricing pricing = new PlanPricing(branchAndCut, node, context, price, master.plans());
        double cheapest = statistics.time(Phase.PRICING, () -> pricing.solve(fleetBound));
        bound = Math.max(bound, lagrangianBound(price, cheapest));
        pricing.found().stream().filter(links::suitsFleet).forEach(this::offer);
        context.onBound().accept(bound);
        // The root runs to the end, so that its bound is the decomposition's own.
        if (node.depth() > 0 && incumbent.prunes(bound)) return bound;
        if (pricing.found().isEmpty() && !master.raisePenalty()) return bound;
        master.add(pricing.found());
      }
    }

    /** Valid at any price, so an inexact master cannot cause a wrong prune. */
    private double lagrangianBound(double price, double cheapest) {
      if (Double.isInfinite(cheapest)) return cheapest;
      double earned =
          price * (price > 0 ? links.instance.fleet().min() : links.instance.maxRoutes());
      return Numerics.safeBound(cheapest + earned, Math.abs(cheapest) + Math.abs(earned));
    }
  }
}
