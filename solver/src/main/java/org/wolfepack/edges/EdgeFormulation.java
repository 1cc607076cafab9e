package org.wolfepack.edges;

import java.util.function.DoubleConsumer;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Statistics;

/** Branch-and-cut on the edge formulation, for one process. Threads may share it. */
public record EdgeFormulation(
    RouteIncumbent incumbent,
    Statistics statistics,
    DurationSeparator durations,
    CustomerClusters clusters,
    ProofLog log) {
  /** A node's outcome and what it took, in the steps that pricing counts. */
  public record EdgeOutcome(NodeOutcome outcome, long work) {}

  /** After {@code allowedWork} it may stop early, and give the node itself as its only child. */
  public EdgeOutcome solve(
      EdgeNode node, RoutingContext compute, DoubleConsumer onBound, long allowedWork) {
    try (EdgeNodeSolver solver = new EdgeNodeSolver(node, compute, this, onBound)) {
      return new EdgeOutcome(solver.solve(allowedWork), solver.work());
    }
  }
}
