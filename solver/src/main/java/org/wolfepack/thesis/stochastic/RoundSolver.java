package org.wolfepack.thesis.stochastic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.thesis.ThesisTunables;
import org.wolfepack.thesis.sets.SubsetSeparator;
import org.wolfepack.thesis.stochastic.StochasticDecomposition.Round;

/**
 * One round of the stochastic hybrid: price and cut, dive for routes that fit together, then a MIP.
 */
final class RoundSolver {
  private static final int LEAST_JOBS = 4;
  private static final int MOST_PRICINGS = 15;
  private static final int DIVE_PRICINGS = 3;
  private static final int MOST_CUT_ROUNDS = 2;
  private static final int DIVES = 3;
  private static final int MIP_NODES = 20;
  private static final int DIVE_COLUMNS = 400;

  /** The MIP costs as much as several rounds, and one round changes few of its columns. */
  private static final int ROUNDS_PER_MIP = 8;

  private final RoutingContext compute;
  private final RouteIncumbent incumbent;
  private final Statistics statistics;
  private final SubsetSeparator separator;
  private final Round round;
  private final NodeContext context;
  private final SplittableRandom random;

  RoundSolver(
      RoutingContext compute,
      RouteIncumbent incumbent,
      Statistics statistics,
      SubsetSeparator separator,
      Round round,
      NodeContext context) {
    this.compute = compute;
    this.incumbent = incumbent;
    this.statistics = statistics;
    this.separator = separator;
    this.round = round;
    this.context = context;
    random =
        new SplittableRandom(
            new SplittableRandom(compute.settings().seed()).nextLong() + round.depth());
  }

  Round solve() {
    try (RouteMaster master = newMaster(round.sets(), round.routes())) {
      priceAndCut(master);
      List<CapacityCut> sets = master.tightSets();
      List<int[]> promising = master.cheapestRoutes(DIVE_COLUMNS);
      for (int dive = 0; dive < DIVES; dive++) master.addRoutes(dive(sets, promising, dive > 0));
      statistics.time(Phase.LP, master::solve);
      List<int[]> kept =
          master.cheapestRoutes(compute.settings().count(ThesisTunables.MIP_COLUMNS));
      if (round.depth() % ROUNDS_PER_MIP == 1) solveMip(sets, kept);
      return new Round(round.bound(), round.depth() + 1, kept, sets);
    }
  }

  private RouteMaster newMaster(List<CapacityCut> sets, List<int[]> routes) {
    RouteMaster master = new RouteMaster(compute.instance(), context.stop());
    master.addSets(sets);
    master.addRoutes(routes);
    master.addRoutes(bestRoutes());
    return master;
  }

  private void priceAndCut(RouteMaster master) {
    price(master, MOST_PRICINGS);
    for (int cutRound = 0; cutRound < MOST_CUT_ROUNDS && master.isCovered(); cutRound++) {
      List<CapacityCut> violated = separator.separate(master.flows(), false, context.runner());
      if (violated.isEmpty()) return;
      master.addSets(violated);
      price(master, DIVE_PRICINGS);
    }
  }

  /** Adds columns until the jobs find none, and leaves the master solved. */
  private void price(RouteMaster master, int mostPricings) {
    statistics.time(Phase.LP, master::solve);
    for (int pricing = 0; pricing < mostPricings; pricing++) {
      RandomPricing.Prices prices = master.prices();
      List<int[]> starts = master.usedRoutes();
      int walks = compute.settings().count(ThesisTunables.WALKS);
      List<RandomPricing> jobs =
          random
              .longs(Math.max(LEAST_JOBS, context.runner().width()))
              .mapToObj(seed -> new RandomPricing(prices, starts, walks, seed))
              .toList();
      List<RandomPricing.WalkedRoutes> found =
          statistics.time(Phase.PRICING, () -> context.runner().each(jobs));
      if (!master.addRoutes(found.stream().flatMap(job -> job.routes().stream()).toList())) return;
      statistics.time(Phase.LP, master::solve);
    }
  }

  /**
   * Fixes routes one by one and prices the rest again, optionally from part of the best solution.
   * Returns the routes that its masters used.
   */
  private List<int[]> dive(List<CapacityCut> sets, List<int[]> routes, boolean fromBest) {
    List<int[]> used = new ArrayList<>();
    try (RouteMaster master = newMaster(sets, routes)) {
      for (int[] stops : bestRoutes()) {
        if (fromBest && random.nextInt(5) < 2) master.fix(stops);
      }
      while (true) {
        price(master, DIVE_PRICINGS);
        if (!master.isCovered()) price(master, DIVE_PRICINGS);
        used.addAll(master.usedRoutes());
        int[] next = master.isCovered() ? master.drawUnfixedRoute(random) : null;
        if (next == null) break;
        master.fix(next);
      }
      incumbent.offer(Route.all(master.usedRoutes()));
    }
    return used;
  }

  private void solveMip(List<CapacityCut> sets, List<int[]> routes) {
    try (RouteMaster mip = newMaster(sets, routes)) {
      incumbent.offer(
          Route.all(
              statistics.time(
                  Phase.HEURISTIC, () -> mip.solveInteger(incumbent.cutoff(), MIP_NODES))));
    }
  }

  private List<int[]> bestRoutes() {
    Solution best = incumbent.best();
    return best == null ? List.of() : best.routes().stream().map(Route::stops).toList();
  }
}
