package org.wolfepack.edges;

import java.util.ArrayList;
import java.util.List;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingJob;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;

/**
 * A piece of a node of the edge formulation, for a process other than the one that races it.
 *
 * @param best the routes that it prunes against; empty if there are none yet
 */
public record EdgeJob(EdgeNode node, List<Route> best, double upperBound, long allowedWork)
    implements RoutingJob<EdgeJob.EdgePiece> {
  /**
   * What it did.
   *
   * @param best the routes that the outcome rests on, which have to be offered first
   * @param steps those for the certificate
   */
  public record EdgePiece(
      EdgeFormulation.EdgeOutcome solved, List<Route> best, List<ProofRecord> steps) {}

  @Override
  public String kind() {
    return "edges";
  }

  @Override
  public double expectedSeconds() {
    return WorkLimit.seconds(allowedWork);
  }

  @Override
  public EdgePiece run(RoutingContext compute, Exchange exchange) {
    Instance instance = compute.instance();
    RouteIncumbent incumbent = new RouteIncumbent(instance, upperBound, found -> {});
    incumbent.offer(best);
    List<ProofRecord> steps = new ArrayList<>();
    DurationSeparator durations = new DurationSeparator(instance);
    ProofLog log =
        new ProofLog(instance, durations, compute.settings().certifying() ? steps::add : null);
    EdgeFormulation.EdgeOutcome solved =
        new EdgeFormulation(
                incumbent, new Statistics(), durations, new CustomerClusters(instance), log)
            .solve(node, compute, bound -> {}, allowedWork);
    return new EdgePiece(solved, routesOf(incumbent), steps);
  }

  static List<Route> routesOf(RouteIncumbent incumbent) {
    Solution best = incumbent.best();
    return best == null ? List.of() : best.routes();
  }
}
