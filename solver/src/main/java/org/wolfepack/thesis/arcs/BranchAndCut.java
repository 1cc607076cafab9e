package org.wolfepack.thesis.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.wolfepack.edges.ArcTerms;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.edges.EdgeRelaxation;
import org.wolfepack.edges.EdgeRelaxation.LpPoint;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.formulation.EntryBound;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.thesis.sets.SubsetSeparator;

/**
 * Solves nodes of the two-index model on the edge formulation's LP, for its own search and for
 * whole-plan pricing alike.
 */
final class BranchAndCut {
  /** Rounds without a better bound after which a fractional node is split. */
  private static final int PATIENCE = 8;

  /**
   * As shares of a round trip: a gain that counts, and the least that an arc counts for in a
   * branch.
   */
  private static final double LEAST_GAIN = 1e-8;

  private static final double LEAST_LENGTH = 0.01;

  /**
   * What a search minimises, and what becomes of the plans that it finds.
   *
   * @param price what each vehicle earns
   * @param onPlan given each plan that meets every row of the model
   */
  record Goal(double price, Consumer<WholePlan> onPlan, DoublePredicate prunes) {}

  final Instance instance;
  final RouteIncumbent incumbent;

  /** The scale of costs. */
  final double roundTrip;

  private final int maxSubset;
  private final RoutingContext compute;
  private final Statistics statistics;
  private final SubsetSeparator separator;

  BranchAndCut(
      int maxSubset, RoutingContext compute, RouteIncumbent incumbent, Statistics statistics) {
    this.maxSubset = maxSubset;
    this.compute = compute;
    this.incumbent = incumbent;
    this.statistics = statistics;
    instance = compute.instance();
    roundTrip = new ResidualCosts(instance, List.of()).roundTrip();
    separator = new SubsetSeparator(compute, maxSubset, statistics);
  }

  /** The root of a search for the plans with so many vehicles that keep to some decisions. */
  static EdgeNode root(
      Instance instance, double bound, int fewest, int most, List<EdgeBound> decisions) {
    List<ArcRow> rows = new ArrayList<>(decisions);
    rows.add(EntryBound.onRoutes(instance, fewest, most));
    return EdgeNode.among(instance, bound, 0, List.copyOf(rows), arc -> true, null);
  }

  /**
   * No plan has fewer vehicles. If any {@code maxSubset} customers overload one, every plan is a
   * set of true routes, and so carries the total demand: a fact that the LP cannot see.
   */
  int fewestVehicles() {
    long lightest =
        Arrays.stream(instance.demands().amounts()).skip(1).sorted().limit(maxSubset).sum();
    return lightest > instance.capacity() ? instance.vehiclesFor(instance.totalDemand()) : 0;
  }

  NodeOutcome solve(EdgeNode node, Goal goal, NodeContext context) {
    RoutingContext here = compute.until(context.stop());
    try (EdgeRelaxation lp = new EdgeRelaxation(here, node, terms(goal.price), statistics, null)) {
      double bound = node.bound();
      for (int stalled = 0; ; ) {
        LpPoint point = lp.converge(each -> goal.prunes.test(each.bound()));
        stalled = point.bound() > bound + LEAST_GAIN * roundTrip ? 0 : stalled + 1;
        bound = Math.max(bound, point.bound());
        if (goal.prunes.test(bound)) return NodeOutcome.closed(bound);
        if (lp.program.usesArtificial())
          throw new IllegalStateException("the two-index LP has no solution, and no proof of that");
        context.onBound().accept(bound);
        WholePlan plan = WholePlan.at(instance, point.flows());
        EdgeFlows flows = EdgeFlows.of(point.flows(), instance.size());
        List<CapacityCut> violated =
            plan == null && stalled > PATIENCE
                ? List.of()
                : separator.separate(flows, plan != null, context.runner());
        if (violated.isEmpty()) {
          if (plan != null) goal.onPlan.accept(plan);
          if (goal.prunes.test(bound)) return NodeOutcome.closed(bound);
          EdgeNode solved = lp.asNode(node, bound);
          return split(bound, point.flows(), node.rows(), side -> solved.branched(instance, side));
        }
        lp.program.addRows(violated);
      }
    }
  }

  /** Between customers, a second use of an edge is the subtour of a pair. */
  private ArcTerms terms(double price) {
    return new ArcTerms(
        arc -> instance.costs()[arc] - price * WholePlan.vehicles(instance, arc),
        arc -> instance.isSymmetric() && (arc < instance.size() || maxSubset < 2) ? 2 : 1,
        instance.costRange().dearest() + Math.abs(price));
  }

  /**
   * Branches on a costly arc that is far from whole. An integer point whose bound fell short of
   * closing the node is split too, on any arc that it uses, until no other point is left.
   */
  NodeOutcome split(
      double bound,
      Map<Integer, Double> flows,
      List<? extends ArcRow> decided,
      Function<EdgeBound, Subproblem> child) {
    EdgeBound up = null;
    double bestScore = -1;
    for (Map.Entry<Integer, Double> used : flows.entrySet()) {
      int arc = used.getKey();
      double flow = used.getValue();
      int times = (int) Math.ceil(flow - Roundoff.INTEGRALITY);
      EdgeBound side = EdgeBound.atLeast(arc / instance.size(), arc % instance.size(), times);
      double fraction = Roundoff.isFractional(flow) ? Math.abs(flow - Math.rint(flow)) : 0;
      double score = fraction * (instance.costs()[arc] + LEAST_LENGTH * roundTrip);
      if (times == 0 || score <= bestScore || decided.contains(side)) continue;
      up = side;
      bestScore = score;
    }
    if (up == null) return NodeOutcome.closed(bound);
    EdgeBound down = EdgeBound.atMost(up.from(), up.to(), (int) up.lower() - 1);
    return new NodeOutcome(bound, List.of(child.apply(up), child.apply(down)));
  }

  /** Offers a plan that meets every row of the model, the fleet rule included. */
  void offer(WholePlan plan) {
    incumbent.offer(Route.all(plan.routes(instance)));
    // A node may be closed on the strength of this plan, so it must not be lost silently.
    if (plan.cost() * (1 + Roundoff.BOUND) < incumbent.cutoff())
      throw new IllegalStateException("a plan that passed the search of all sets was refused");
  }
}
