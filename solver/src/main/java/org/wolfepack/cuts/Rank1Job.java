package org.wolfepack.cuts;

import java.util.List;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingJob;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.plugin.Column;

/** Separates a round of rank-1 cuts. Each part searches around its own share of the customers. */
public record Rank1Job(
    List<Column> routes, double[] values, Rank1Separator.Rank1Limits limits, long seed)
    implements RoutingJob<List<Rank1Separator.Candidate>> {
  /** A search weighs the stops of the routes through a few customers, again and again. */
  private static final double SECONDS_PER_PAIR_OF_STOPS = 3e-6;

  /** Cuts that {@code point} violates, the best first. */
  public static List<Rank1Cut> separate(
      JobRunner runner, FractionalSolution point, Rank1Separator.Rank1Limits limits, long seed) {
    List<Column> routes = point.columns().stream().map(MasterColumn::column).toList();
    List<Rank1Separator.Candidate> found =
        runner.divide(new Rank1Job(routes, point.values(), limits, seed)).stream()
            .flatMap(List::stream)
            .toList();
    return Rank1Separator.spread(found, limits).stream()
        .map(Rank1Separator.Candidate::cut)
        .toList();
  }

  @Override
  public String kind() {
    return "separation";
  }

  @Override
  public boolean divisible() {
    return true;
  }

  @Override
  public double expectedSeconds() {
    return SECONDS_PER_PAIR_OF_STOPS
        * routes.stream().mapToDouble(route -> Math.pow(route.items().length, 2)).sum();
  }

  @Override
  public List<Rank1Separator.Candidate> run(RoutingContext compute, Exchange exchange) {
    FractionalSolution point =
        new FractionalSolution(routes.stream().map(compute.problem()::prepare).toList(), values);
    return new Rank1Separator(compute.instance().size(), point, limits)
        .search(compute.team(), seed, exchange.part(), exchange.parts());
  }
}
