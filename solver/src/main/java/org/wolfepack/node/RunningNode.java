package org.wolfepack.node;

import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;

/**
 * A node while it is being solved: what each of its steps works with.
 *
 * @param start the node as it was handed over
 */
record RunningNode(
    Node start,
    RoutingContext compute,
    NodeContext context,
    RoutingEngine engine,
    NodeProof proof,
    NodeRelaxation lp) {
  Instance instance() {
    return compute.instance();
  }

  Settings settings() {
    return compute.settings();
  }

  Statistics statistics() {
    return engine.statistics;
  }

  JobRunner runner() {
    return context.runner();
  }

  /** The runner for separation, partitioning and the heuristics. */
  JobRunner sideRunner() {
    return runner().sharing(RoutingTunables.SHARE_SIDE_WORK, compute);
  }

  NodeWork work() {
    return lp.work();
  }

  boolean isRoot() {
    return start.depth() == 0;
  }

  boolean isEnumerated() {
    return lp.subproblem().isEnumerated();
  }

  /** Whether another process has a thread for side work. It may be helping a node just now. */
  boolean hasOtherProcesses() {
    return settings().isOn(RoutingTunables.SHARE_SIDE_WORK)
        && (lp.partners() > 0 || runner().width() > compute.team().threads());
  }
}
