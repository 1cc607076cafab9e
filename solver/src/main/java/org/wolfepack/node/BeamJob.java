package org.wolfepack.node;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RouteDuals;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingJob;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Duals;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.partition.PartitionSearch;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.problem.Route;
import org.wolfepack.search.Statistics;

/**
 * Lists the routes of least reduced cost, and partitions them as a beam search.
 *
 * @param subproblem its pool, if it has one, is already cut down to the routes that are wanted
 * @param threshold the reduced cost up to which routes are listed
 * @param gap that of the partitions that would improve on the incumbent
 * @param elite routes of good solutions. Such a solution often has one route of high reduced cost,
 *     which only local search finds
 */
public record BeamJob(
    PricingSubproblem subproblem,
    Duals duals,
    int minRoutes,
    int maxRoutes,
    double threshold,
    double gap,
    List<Route> elite,
    long pricingWork,
    long budget,
    long seed)
    implements RoutingJob<BeamJob.Beamed> {
  private static final int WORK_PER_ROUTE = 2_000;
  private static final int WORK_PER_PARTIAL = 200;

  /** Each is in another order of the customers. */
  private static final int PASSES = 3;

  /** {@code listed} is -1 if there were far too many routes below the threshold. */
  public record Beamed(List<List<Route>> solutions, int listed, long work) {}

  /** The routes that a search with this much work should have. */
  static int wantedRoutes(long budget) {
    return (int) (budget / WORK_PER_ROUTE);
  }

  @Override
  public String kind() {
    return "beam";
  }

  @Override
  public double expectedSeconds() {
    return WorkLimit.seconds(budget);
  }

  @Override
  public Beamed run(RoutingContext compute, Exchange exchange) {
    RoutePool cheap = subproblem.isEnumerated() ? subproblem.pool() : list(compute);
    if (cheap == null || cheap.size() == 0)
      return new Beamed(List.of(), cheap == null ? -1 : 0, budget / 4);
    RoutePool pool = cheap.with(elite);
    PartitionSearch search =
        new PartitionSearch(compute, pool, RouteDuals.strengthened(duals), minRoutes, maxRoutes);
    SplittableRandom random = new SplittableRandom(seed);
    int customers = compute.instance().customers();
    int width =
        (int) Math.max(1, budget / PASSES / (pool.size() / 3 + WORK_PER_PARTIAL * customers));
    long work = 10L * pool.stops().length;
    List<List<Route>> solutions = new ArrayList<>();
    for (int pass = 0; pass < PASSES && work < budget; pass++) {
      PartitionSearch.Partitioned found =
          search.beam(search.orderFrom(1 + random.nextInt(customers)), gap, width);
      solutions.addAll(found.solutions());
      work += found.work();
      if (found.exhaustive()) break;
    }
    return new Beamed(solutions, cheap.size(), work);
  }

  private @Nullable RoutePool list(RoutingContext compute) {
    int most = 4 * wantedRoutes(budget);
    ReductionLimits limits =
        new ReductionLimits(
            compute.settings().count(RoutingTunables.MAX_LABELS),
            new WorkLimit(4L * most, 400L * most, 0),
            most,
            Long.MAX_VALUE,
            List.of());
    return limits
        .run(
            new LocalJobRunner(compute),
            new Statistics(),
            subproblem,
            duals,
            threshold,
            new WorkLimit(0, 0, pricingWork))
        .pool();
  }
}
