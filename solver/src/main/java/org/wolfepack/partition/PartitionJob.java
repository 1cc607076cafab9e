package org.wolfepack.partition;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingJob;
import org.wolfepack.master.Duals;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.WorkLimit;

/**
 * Tries every partition of the customers into a pool's routes that is within a gap. The parts share
 * the race for an order, and then the partial solutions that the first few routes make.
 *
 * @param duals {@link RouteDuals#strengthened}
 * @param work what the whole try may take
 */
public record PartitionJob(
    RoutePool pool, Duals duals, int minRoutes, int maxRoutes, double gap, long work)
    implements RoutingJob<PartitionJob.Exhausted> {
  /** Most tries end in the race, with this share of their work. */
  private static final double USUAL_SHARE = 0.25;

  /** What it takes to send a route, against the time that the parts would save. */
  private static final double SECONDS_PER_ROUTE = 1e-6;

  /** {@code order} is empty if the gap is out of reach. */
  public record Exhausted(int[] order, PartitionSearch.Partitioned found) {}

  /** Runs the job on a runner and puts its parts together. */
  public Exhausted runOn(JobRunner runner) {
    List<Exhausted> parts = runner.divide(this);
    List<PartitionSearch.Partitioned> found = parts.stream().map(Exhausted::found).toList();
    return new Exhausted(
        parts.get(0).order(),
        new PartitionSearch.Partitioned(
            found.stream().flatMap(part -> part.solutions().stream()).toList(),
            found.stream().mapToDouble(PartitionSearch.Partitioned::least).min().orElseThrow(),
            found.stream().allMatch(PartitionSearch.Partitioned::exhaustive),
            found.stream().mapToLong(PartitionSearch.Partitioned::work).sum()));
  }

  @Override
  public String kind() {
    return "partition";
  }

  @Override
  public boolean divisible() {
    return true;
  }

  @Override
  public double expectedSeconds() {
    return Math.max(0, USUAL_SHARE * WorkLimit.seconds(work) - SECONDS_PER_ROUTE * pool.size());
  }

  @Override
  public Exhausted run(RoutingContext compute, Exchange exchange) {
    long start = Clock.nanos();
    PartitionSearch search = new PartitionSearch(compute, pool, duals, minRoutes, maxRoutes);
    if (exchange.part() > 0) exchange.repeated(Clock.nanos() - start);
    return OrderRace.winner(search, gap, work, exchange)
        .map(order -> agreed(order, exchange))
        .map(order -> new Exhausted(order, search.exhaust(order, gap, work, exchange)))
        .orElse(new Exhausted(new int[0], PartitionSearch.Partitioned.unfinished(0)));
  }

  /** Orders rest on {@link Math#exp}, which may differ between machines. The parts need one. */
  private static int[] agreed(int[] own, Exchange exchange) {
    long[] first = exchange.allGather(IntStream.of(own).asLongStream().toArray()).get(0);
    return LongStream.of(first).mapToInt(customer -> (int) customer).toArray();
  }
}
