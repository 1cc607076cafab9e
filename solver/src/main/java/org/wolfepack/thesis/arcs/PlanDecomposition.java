package org.wolfepack.thesis.arcs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.thesis.MixingMaster;
import org.wolfepack.thesis.MixingMaster.MixedColumn;
import org.wolfepack.thesis.MixingMaster.Mixture;
import org.wolfepack.thesis.ThesisScope;

/**
 * The thesis's Dantzig-Wolfe decomposition over whole plans, with branching on arcs. The master
 * keeps convexity and the depot row. Every plan has as many arcs into the depot as out of it, so
 * one row stands for the thesis's two.
 */
public record PlanDecomposition(int maxSubset) implements SubsetMethod {
  /** The master is solved once the bound lacks no more than this share of its cost. */
  private static final double CONVERGED = Tolerances.OPTIMALITY / 10;

  @Override
  public Subproblem root(Instance instance, Settings settings) {
    ThesisScope.require(instance);
    return new PlanNode(0, List.of(), List.of());
  }

  @Override
  public NodeOutcome explore(Subproblem subproblem, BranchAndCut model, NodeContext context) {
    PlanNode node = (PlanNode) subproblem;
    // The master needs a plan within the fleet rule.
    List<WholePlan> known =
        node.plans().stream().filter(plan -> plan.suitsFleet(model.instance)).toList();
    PlanPricing first = new PlanPricing(model, node, context, 0, known);
    double fleetBound = first.searchFleet(node.bound());
    if (fleetBound == Double.POSITIVE_INFINITY) return NodeOutcome.closed(fleetBound);
    List<WholePlan> plans = new ArrayList<>(node.plans());
    plans.addAll(first.found());

    MixingMaster<WholePlan> master = master(model);
    Mixture<WholePlan> mixture = master.solve(plans);
    double bound = node.bound();
    while (bound < mixture.cost() * (1 - CONVERGED)) {
      PlanPricing pricing = new PlanPricing(model, node, context, mixture.price(), plans);
      bound = Math.max(bound, master.bound(mixture.price(), pricing.solve(fleetBound)));
      context.onBound().accept(bound);
      // The root runs to the end, so that its bound is the decomposition's own.
      if (pricing.found().isEmpty() || (node.depth() > 0 && model.incumbent.prunes(bound))) break;
      plans.addAll(pricing.found());
      mixture = master.solve(plans);
    }
    if (model.incumbent.prunes(bound)) return NodeOutcome.closed(bound);
    PlanNode solved = new PlanNode(bound, node.decisions(), plans);
    return model.split(
        bound, flows(mixture), node.decisions(), side -> solved.child(model.instance, side));
  }

  /** A high price of a vehicle makes plans with too few the least attractive to pricing. */
  private static MixingMaster<WholePlan> master(BranchAndCut model) {
    return new MixingMaster<>(
        WholePlan::cost,
        WholePlan::vehicles,
        model.instance.fleet().min(),
        model.instance.maxRoutes(),
        model.roundTrip);
  }

  private static Map<Integer, Double> flows(Mixture<WholePlan> mixture) {
    Map<Integer, Double> flows = new TreeMap<>();
    for (MixedColumn<WholePlan> mixed : mixture.columns()) {
      for (int arc : mixed.column().arcs()) flows.merge(arc, mixed.weight(), Double::sum);
    }
    return flows;
  }
}
