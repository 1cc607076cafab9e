package org.wolfepack.thesis.arcs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Subproblem;

/** One pricing problem: the cheapest plan with any number of vehicles, each earning a price. */
final class PlanPricing {
  private static final double NO_BOUND = Double.NEGATIVE_INFINITY;

  private final BranchAndCut model;
  private final Instance instance;
  private final PlanNode node;
  private final NodeContext context;
  private final double price;
  private final List<WholePlan> found = new ArrayList<>();

  /** Only plans that cost less than this, at the price, are still wanted. */
  private double threshold = Double.POSITIVE_INFINITY;

  /** The least bound of any part of the search that was closed. */
  private double proved = Double.POSITIVE_INFINITY;

  PlanPricing(
      BranchAndCut model, PlanNode node, NodeContext context, double price, List<WholePlan> known) {
    this.model = model;
    this.node = node;
    instance = model.instance;
    // The search's bounds are on priced costs, which are not the node's.
    this.context = new NodeContext(context.runner(), context.stop(), bound -> {});
    this.price = price;

    known.forEach(this::lowerThreshold);
  }

  /**
   * Returns a proved bound on the priced cost of the node's plans, or minus infinity if it stopped
   * early with new plans. The first branching is on the number of vehicles. Plans with too few come
   * last: they are a packing puzzle on which the LP is weak, and need the tightest threshold.
   *
   * @param fleetBound proved on the plain cost of the plans within the fleet rule
   */
  double solve(double fleetBound) {

    searchFleet(fleetBound - price * (price > 0 ? instance.maxRoutes() : instance.fleet().min()));
    if (found.isEmpty()) search(instance.maxRoutes() + 1, instance.customers(), NO_BOUND);
    if (!found.isEmpty()) return NO_BOUND;
    search(model.fewestVehicles(), instance.fleet().min() - 1, NO_BOUND);
    return proved;
  }

  /** Searches only the plans within the fleet rule, and returns a proved bound on them. */
  double searchFleet(double bound) {
    search(instance.fleet().min(), instance.maxRoutes(), bound);
    return proved;
  }

  private void search(int fewest, int most, double bound) {
    if (fewest > most) return;
    BranchAndCut.Goal goal =
        new BranchAndCut.Goal(price, this::accept, least -> least >= threshold);
    PriorityQueue<Subproblem> open =
        new PriorityQueue<>(Comparator.comparingDouble(Subproblem::bound));
    open.add(BranchAndCut.root(instance, bound, fewest, most, node.decisions()));
    while (!open.isEmpty()) {
      EdgeNode next = (EdgeNode) open.remove();
      NodeOutcome outcome =
          next.bound() >= threshold
              ? NodeOutcome.closed(next.bound())
              : model.solve(next, goal, context);
      if (outcome.children().isEmpty()) proved = Math.min(proved, outcome.bound());
      open.addAll(outcome.children());
    }
  }

  /** The plans found that beat every known one at this price. */
  List<WholePlan> found() {
    return found;
  }

  /** Any plan within the fleet rule is also a solution. */
  private void accept(WholePlan plan) {
    if (plan.suitsFleet(instance)) model.offer(plan);
    if (pricedCost(plan) < threshold) found.add(plan);
    lowerThreshold(plan);
  }

  private double pricedCost(WholePlan plan) {
    return plan.cost() - price * plan.vehicles();
  }

  private void lowerThreshold(WholePlan plan) {
    double magnitude = plan.cost() + Math.abs(price) * plan.vehicles() + model.roundTrip;
    threshold = Math.min(threshold, pricedCost(plan) - Roundoff.ZERO * magnitude);
  }
}
