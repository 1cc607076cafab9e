package org.wolfepack.thesis.stochastic;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.formulation.RouteFlows;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.master.Duals;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.master.MasterState;
import org.wolfepack.model.Selection;
import org.wolfepack.numeric.Bits;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.plugin.Column;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.thesis.ThesisTunables;
import org.wolfepack.thesis.sets.SubsetSeparator;

/**
 * One round of the stochastic hybrid: price and cut, dive for routes that fit together, then a MIP.
 *
 * @param compute on the instance's {@link org.wolfepack.problem.CompressedCosts}, so a route may
 *     drive a forbidden leg
 */
record RoundSolver(
    RoutingContext compute,
    Incumbent incumbent,
    Statistics statistics,
    SubsetSeparator separator,
    JobRunner runner,
    SplittableRandom random) {
  private static final int LEAST_JOBS = 4;
  private static final int MOST_PRICINGS = 15;
  private static final int DIVE_PRICINGS = 3;
  private static final int MOST_CUT_ROUNDS = 2;
  private static final int DIVES = 3;

  /** All dives but the first start by fixing about this share of the best solution's routes. */
  private static final double KEPT_SHARE = 0.4;

  /** A dive draws by a route's value, times this plus a random number below 1. */
  private static final double LEAST_LUCK = 0.2;

  /** Returns the master that the next round starts from. */
  MasterState solve(MasterState start, boolean withMip) {
    int kept = compute.settings().count(ThesisTunables.MIP_COLUMNS);
    try (Master master = new Master(compute, start)) {
      master.addColumns(bestRoutes());
      priceAndCut(master);
      master.lighten(master.duals(), kept);
      MasterState priced = master.state();
      for (int dive = 0; dive < DIVES; dive++) master.addColumns(dive(priced, dive > 0));
      statistics.time(Phase.LP, master::solve);
      master.trim(kept);
      master.addColumns(bestRoutes());
      MasterState end = master.state();
      if (withMip)
        incumbent.offer(
            statistics.time(
                Phase.HEURISTIC, () -> RouteMip.solve(compute, end, incumbent.cutoff().value())));
      return end;
    }
  }

  private void priceAndCut(Master master) {
    boolean covered = price(master, new BitSet(), MOST_PRICINGS);
    for (int round = 0; round < MOST_CUT_ROUNDS && covered; round++) {
      EdgeFlows flows = RouteFlows.onEdges(compute.instance(), master.solution());
      List<CapacityCut> violated = separator.separate(flows, false, runner);
      if (violated.isEmpty()) return;
      master.addConstraints(violated);
      covered = price(master, new BitSet(), DIVE_PRICINGS);
    }
  }

  /**
   * Adds routes until the jobs find none, and returns whether the master needs no artificial
   * column.
   */
  private boolean price(Master master, BitSet served, int mostPricings) {
    for (int pricings = 0; Double.isFinite(statistics.time(Phase.LP, master::solve)); pricings++) {
      if (pricings == mostPricings || master.addColumns(walk(master, served)) == 0)
        return !master.usesArtificials();
    }
    return false;
  }

  private List<Column> walk(Master master, BitSet served) {
    Duals duals = master.duals().sparse();
    int[] open =
        IntStream.range(1, compute.instance().size())
            .filter(customer -> !served.get(customer))
            .toArray();
    List<Column> starts =
        used(master).stream().filter(route -> !served.get(route.items()[0])).toList();
    int walks = compute.settings().count(ThesisTunables.WALKS);
    List<RandomPricing> jobs =
        random
            .longs(open.length == 0 ? 0 : Math.max(LEAST_JOBS, runner.width()))
            .mapToObj(
                seed -> new RandomPricing(duals, master.tolerance(), open, starts, walks, seed))
            .toList();
    return statistics.time(Phase.PRICING, () -> runner.each(jobs)).stream()
        .flatMap(job -> job.routes().stream())
        .toList();
  }

  /** Fixes routes one by one and prices the rest again. Returns the routes that it priced. */
  private List<Column> dive(MasterState start, boolean fromBest) {
    Set<Column> seen = new LinkedHashSet<>();
    BitSet served = new BitSet();
    try (Master master = new Master(compute, start)) {
      List<Column> best = bestRoutes();
      master.addColumns(best);
      for (Column route : best) {
        if (fromBest && random.nextDouble() < KEPT_SHARE)
          fix(master, compute.problem().prepare(route), served);
      }
      while (true) {
        boolean covered = price(master, served, DIVE_PRICINGS);
        // A master that is not yet covered gets a second try.
        if (!covered && !price(master, served, DIVE_PRICINGS)) break;
        seen.addAll(master.state().columns());
        MasterColumn next = drawUnfixed(master.solution(), served);
        if (next == null) {
          incumbent.offer(used(master));
          break;
        }
        fix(master, next, served);
      }
    }
    return List.copyOf(seen);
  }

  /** A route of the solution, the likelier the more it is used; null if all are fixed. */
  private @Nullable MasterColumn drawUnfixed(FractionalSolution solution, BitSet served) {
    MasterColumn drawn = null;
    double best = 0;
    for (int at = 0; at < solution.values().length; at++) {
      MasterColumn route = solution.columns().get(at);
      if (served.get(route.items()[0])) continue;
      double score = solution.values()[at] * (LEAST_LUCK + random.nextDouble());
      if (score <= best) continue;
      best = score;
      drawn = route;
    }
    return drawn;
  }

  private static void fix(Master master, MasterColumn route, BitSet served) {
    for (int stop : route.items()) served.set(stop);
    master.retire(
        rival -> Bits.common(rival.rowBits(), route.rowBits()) > 0 && !rival.equals(route));
    master.force(route, 1);
  }

  private static List<Column> used(Master master) {
    return master.solution().columns().stream().map(MasterColumn::column).toList();
  }

  private List<Column> bestRoutes() {
    Selection best = incumbent.best();
    return best == null ? List.of() : best.columns();
  }
}
