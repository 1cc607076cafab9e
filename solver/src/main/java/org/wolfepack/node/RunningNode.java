package org.wolfepack.node;

import org.wolfepack.formulation.RoutingContext;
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

  NodeWork work() {
    return lp.work();
  }

  boolean isRoot() {
    return start.depth() == 0;
  }

  boolean isEnumerated() {
    return lp.subproblem().isEnumerated();
  }

  /** Whether another process has a thread that solves no node. It may be helping one. */
  boolean hasOtherProcesses() {
    return lp.partners() > 0 || runner().width() > compute.team().threads();
  }
}
