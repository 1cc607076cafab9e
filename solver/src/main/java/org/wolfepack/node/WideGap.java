package org.wolfepack.node;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.branching.Candidates;
import org.wolfepack.branching.CountBranch;
import org.wolfepack.branching.Quantity;
import org.wolfepack.branching.TypeCandidates;
import org.wolfepack.formulation.RouteFlows;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.Relaxation;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.problem.Instance;

/**
 * With few vehicles, most of a wide gap is the LP's use of parts of them, in all or in some town.
 * Its duals then share out the cost of trips by load or time, which makes every full route about as
 * good as any other and pricing hard. Rank-1 cuts and fixing would be dear and gain little, so such
 * a node settles those counts first.
 */
record WideGap(RunningNode node) {
  private static final int FEW_ROUTES = 9;

  /** A gap is wide, and too wide for fixing, from these shares of what routes cost to drive. */
  private static final double WIDE = 0.02;

  private static final double BEYOND_FIXING = 0.05;

  /** A count is split only if it is so far from whole. */
  private static final double CLEARLY = 0.03;

  private static final int TOWN = 4;

  /** A limit of more than so many times the routes in use is too high. */
  private static final int SPARE_ROUTES = 2;

  /** On the number of routes, or else on that of some types. It needs no probe. */
  Optional<CountBranch> onFleet(Relaxation solved) {
    Instance instance = node.instance();
    double routes = solved.solution().count();
    if ((instance.typeCount() == 1 && instance.fixedCost() == 0) || !exceeds(solved, WIDE))
      return Optional.empty();
    // Artificial columns can make up for the row of a branch, which would then be taken again.
    if (node.lp().usesArtificials()) return Optional.empty();
    if (hasFarTooHighLimit(solved))
      return Optional.of(
          new CountBranch(new Quantity.Routes(instance.customers()), usedRoutes(solved), routes));
    Stream<CountBranch> all =
        routes > node.lp().minRoutes() && routes < node.lp().maxRoutes()
            ? Stream.of(CountBranch.at(new Quantity.Routes(instance.customers()), routes))
            : Stream.empty();
    return Stream.concat(all, new TypeCandidates(instance, solved.solution()).onCounts().stream())
        .filter(branch -> Math.min(branch.distance(false), branch.distance(true)) > CLEARLY)
        .findFirst();
  }

  /**
   * A bound loses the least reduced cost once for each route that the node allows, so under a high
   * limit pricing has to converge in full. The side with more routes closes at once if a route
   * costs more than the gap.
   */
  private boolean hasFarTooHighLimit(Relaxation solved) {
    Instance instance = node.instance();
    if (!NgSets.isSmallDay(instance) || node.lp().maxRoutes() <= SPARE_ROUTES * usedRoutes(solved))
      return false;
    double gap = node.proof().cutoff() - solved.objective();
    return IntStream.range(1, instance.size())
        .allMatch(at -> instance.cost(0, at) + instance.cost(at, 0) > gap);
  }

  private int usedRoutes(Relaxation solved) {
    return Math.max(
        Math.max(1, node.lp().minRoutes()), (int) Math.ceil(solved.solution().count() - CLEARLY));
  }

  /** Whether the node should branch as soon as its capacity cuts are done. */
  boolean callsForBranch(Relaxation solved) {
    Instance instance = node.instance();
    // With more customers, rank-1 cuts close wide gaps sooner than branches on towns do.
    if (!NgSets.isSmallDay(instance) || !exceeds(solved, WIDE)) return false;
    Candidates candidates = new Candidates(instance, RouteFlows.of(instance, solved.solution()));
    return !candidates.onRoutes().isEmpty()
        || !candidates.onClusters(node.engine().clusters, TOWN).isEmpty();
  }

  /** Whether a try at fixing would most likely pass its limit. */
  boolean isBeyondFixing(FractionalSolution solution, double objective) {
    return NgSets.isSmallDay(node.instance())
        && node.work().pricingIsDear()
        && exceeds(solution, objective, BEYOND_FIXING);
  }

  private boolean exceeds(Relaxation solved, double share) {
    return exceeds(solved.solution(), solved.objective(), share);
  }

  private boolean exceeds(FractionalSolution solution, double objective, double share) {
    Instance instance = node.instance();
    if (instance.dependsOnLoadAndCostAlone()
        || node.isEnumerated()
        || solution.count() > FEW_ROUTES) return false;
    double driving =
        solution.activity(route -> route.cost() - instance.ofType(route.type()).fixedCost());
    return node.proof().cutoff() - objective > share * driving;
  }
}
