package org.wolfepack.thesis.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Subproblem;

/** One pricing problem: the cheapest plan with any number of vehicles, each earning a price. */
final class PlanPricing implements BranchAndCut.Goal {
  private static final double NO_BOUND = Double.NEGATIVE_INFINITY;

  private final Links links;
  private final BranchAndCut branchAndCut;
  private final List<ArcNode.Decision> decisions;
  private final NodeContext context;
  private final double price;
  private final double[] linkCosts;

  private final List<int[]> found = new ArrayList<>();
  private List<LinearProgram.Row> degreeRows = List.of();

  /** Only plans that cost less than this, at the price, are still wanted. */
  private double threshold = Double.POSITIVE_INFINITY;

  /** The least bound of any part of the search that was closed. */
  private double proved = Double.POSITIVE_INFINITY;

  PlanPricing(
      BranchAndCut branchAndCut,
      ArcNode node,
      NodeContext context,
      double price,
      List<int[]> known) {
    this.branchAndCut = branchAndCut;
    links = branchAndCut.links;
    decisions = node.decisions();
    // The search's bounds are on priced costs, which are not the node's.
    this.context = new NodeContext(context.runner(), context.stop(), bound -> {});
    this.price = price;
    linkCosts = new double[links.count()];
    Arrays.setAll(linkCosts, link -> links.costs[link] - price * links.vehicles(link));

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
    Instance instance = links.instance;
    searchFleet(fleetBound - price * (price > 0 ? instance.maxRoutes() : instance.fleet().min()));
    if (found.isEmpty()) search(instance.maxRoutes() + 1, instance.customers(), NO_BOUND);
    if (!found.isEmpty()) return NO_BOUND;
    search(branchAndCut.fewestVehicles(), instance.fleet().min() - 1, NO_BOUND);
    return proved;
  }

  /** Searches only the plans within the fleet rule, and returns a proved bound on them. */
  double searchFleet(double bound) {
    search(links.instance.fleet().min(), links.instance.maxRoutes(), bound);
    return proved;
  }

  private void search(int fewest, int most, double bound) {
    if (fewest > most) return;
    degreeRows = links.degreeRows(fewest, most);
    PriorityQueue<Subproblem> open =
        new PriorityQueue<>(Comparator.comparingDouble(Subproblem::bound));
    open.add(new ArcNode(bound, decisions, List.of(), List.of()));
    while (!open.isEmpty()) {
      ArcNode node = (ArcNode) open.remove();
      NodeOutcome outcome =
          prunes(node.bound())
              ? NodeOutcome.closed(node.bound())
              : branchAndCut.solve(node, this, context);
      if (outcome.children().isEmpty()) proved = Math.min(proved, outcome.bound());
      open.addAll(outcome.children());
    }
  }

  /** The plans found that beat every known one at this price. */
  List<int[]> found() {
    return found;
  }

  @Override
  public double[] linkCosts() {
    return linkCosts;
  }

  @Override
  public List<LinearProgram.Row> degreeRows() {
    return degreeRows;
  }

  @Override
  public void accept(int[] plan) {
    if (pricedCost(plan) < threshold) found.add(plan);
    lowerThreshold(plan);
  }

  @Override
  public boolean prunes(double bound) {
    return bound >= threshold;
  }

  private double pricedCost(int[] plan) {
    return links.cost(plan) - price * links.vehicles(plan);
  }

  private void lowerThreshold(int[] plan) {
    double magnitude = links.cost(plan) + Math.abs(price) * links.vehicles(plan) + links.costUnit;
    threshold = Math.min(threshold, pricedCost(plan) - Roundoff.ZERO * magnitude);
  }
}
