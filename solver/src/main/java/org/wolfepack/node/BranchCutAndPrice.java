package org.wolfepack.node;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.branching.History;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.edges.EdgeFormulation;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.master.MasterState;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.pricing.Addresses;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;

/**
 * The main method.
 *
 * @param audited a solution that no step may wrongly exclude, if any
 */
public record BranchCutAndPrice(@Nullable Solution audited) implements Method {
  /** An edge node hands back what it has after this work, so that a checkpoint can hold it. */
  private static final long EDGE_NODE_WORK = 3_000_000_000L;

  @Override
  public Subproblem root(Instance instance, Settings settings) {
    NgSets ng = NgSets.nearest(instance, settings.count(EngineTunables.NG_SIZE));
    Addresses addresses = new Addresses(instance);
    return new Node(
        FirstBound.of(instance),
        0,
        MasterState.initial(instance),
        ng,
        addresses.arcs(),
        null,
        Node.Pace.START,
        audited == null ? null : addresses.ordered(audited));
  }

  @Override
  public Engine open(Workplace workplace, Incumbent incumbent, Statistics statistics) {
    Instance instance = workplace.instance();
    Primal primal = new Primal(workplace, incumbent, statistics);
    History history = new History();
    DurationSeparator durations = new DurationSeparator(instance);
    EdgeFormulation edges =
        new EdgeFormulation(incumbent, statistics, durations, new CustomerClusters(instance));
    EdgeRace race = new EdgeRace(workplace, edges, primal);
    return new Engine() {
      @Override
      public NodeOutcome solve(Subproblem subproblem, NodeContext context) {
        if (subproblem instanceof EdgeNode node) {
          Workplace place =
              new Workplace(instance, workplace.settings(), workplace.team(), context.stop());
          EdgeFormulation.Solved solved =
              edges.solve(node, place, context.onBound(), EDGE_NODE_WORK);
          primal.follow(solved.work(), context.stop());
          return solved.outcome();
        }
        Node node = (Node) subproblem;
        if (node.master().minRoutes() > node.master().maxRoutes())
          return NodeOutcome.closed(Double.POSITIVE_INFINITY);
        if (instance.customers() == 0) {
          incumbent.offer(List.of());
          return NodeOutcome.closed(0);
        }
        if (node.depth() == 0) primal.setRootRunning(true);
        try (NodeState state =
            new NodeState(node, workplace, context, incumbent, statistics, primal, race)) {
          return new NodeSolver(state, primal, history, durations, edges.clusters()).solve();
        } finally {
          if (node.depth() == 0) primal.setRootRunning(false);
        }
      }

      @Override
      public boolean improve() {
        return !workplace.stop().requested()
            && (race.useIdleThread() || (primal.isOn() && primal.useIdleThread()));
      }
    };
  }
}
