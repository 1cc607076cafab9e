package org.wolfepack.thesis.path;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.plugin.Column;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.thesis.Numerics;
import org.wolfepack.thesis.path.PathGraph.TimedArc;
import org.wolfepack.thesis.path.PathNode.PathBranch;
import org.wolfepack.thesis.path.PathStep.PathWeight;

/**
 * The time-constrained shortest path by branch-and-price. Both branches only forbid arcs, so
 * pricing stays a plain shortest path even on a graph with cycles. It runs in one process.
 */
public record PathSearch(PathProblem problem, Consumer<PathStep> listener) implements Method {
  @Override
  public Subproblem root(SearchProblem searched, Settings settings) {
    return new PathNode(0, List.of(), List.of());
  }

  @Override
  public Engine open(
      ComputeContext compute,
      Incumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    return new PathEngine(incumbent, problem, listener);
  }

  private static final class PathEngine implements Engine {
    private final Incumbent incumbent;
    private final PathProblem problem;
    private final Consumer<PathStep> listener;
    private final Dijkstra shortest;
    private final double costUnit;

    PathEngine(Incumbent incumbent, PathProblem problem, Consumer<PathStep> listener) {
      this.incumbent = incumbent;
      this.problem = problem;
      this.listener = listener;
      shortest = new Dijkstra(problem);
      costUnit =
          Numerics.unit(problem.network().arcs().stream().mapToDouble(TimedArc::cost).toArray());
    }

    @Override
    public NodeOutcome solve(Subproblem subproblem, NodeContext context) {
      PathNode node = (PathNode) subproblem;
      BitSet forbidden = forbiddenArcs(node);
      int[] fastest = shortest.find(TimedArc::time, forbidden);
      if (fastest == null || problem.admit(List.of(Column.of(fastest))) == null) {
        listener.accept(new PathStep.Opened(node, null));
        return NodeOutcome.closed(Double.POSITIVE_INFINITY);
      }
      listener.accept(new PathStep.Opened(node, fastest));
      incumbent.offer(List.of(Column.of(fastest)));
      try (PathMaster master = new PathMaster(problem, costUnit, context.stop())) {
        master.add(fastest);
        for (int[] path : node.paths()) {
          if (Arrays.stream(path).noneMatch(forbidden::get)) master.add(path);
        }
        double bound = Math.max(node.bound(), converge(master, forbidden));
        int arc = incumbent.prunes(bound) ? -1 : branchingArc(master.solution(), forbidden);
        listener.accept(new PathStep.MasterSolved(bound, master.solution(), arc));
        if (arc < 0) return NodeOutcome.closed(bound);
        return new NodeOutcome(
            bound,
            List.of(
                child(node, new PathBranch(arc, false), bound, master),
                child(node, new PathBranch(arc, true), bound, master)));
      }
    }

    /** Generates columns, and returns the Lagrangian bound at the last duals. */
    private double converge(PathMaster master, BitSet forbidden) {
      PathGraph network = problem.network();
      while (true) {
        double value = master.solve();
        double dual = master.timeDual();
        int[] path =
            Objects.requireNonNull(shortest.find(arc -> arc.cost() - dual * arc.time(), forbidden));
        incumbent.offer(List.of(Column.of(path)));
        double length = network.cost(path) - dual * network.time(path);
        double reducedCost = length - master.convexityDual();
        boolean enters = reducedCost < -Roundoff.ZERO * length && master.add(path);
        listener.accept(
            new PathStep.Iteration(value, dual, master.convexityDual(), path, reducedCost, enters));
        if (!enters) return Numerics.safeBound(length + dual * problem.maxTime(), 2 * length);
      }
    }

    /**
     * The arc by which the heaviest path leaves the next. If rounding left one path and no proof,
     * any arc of it that has a rival; with none, that path is the node's only one.
     */
    private int branchingArc(List<PathWeight> solution, BitSet forbidden) {
      int[] heaviest = solution.get(0).path();
      if (solution.size() > 1) return heaviest[Arrays.mismatch(heaviest, solution.get(1).path())];
      return Arrays.stream(heaviest)
          .filter(arc -> shortest.rivals(arc, forbidden).length > 0)
          .findFirst()
          .orElse(-1);
    }

    private BitSet forbiddenArcs(PathNode node) {
      BitSet forbidden = new BitSet();
      for (PathBranch branch : node.branches()) {
        if (branch.only())
          Arrays.stream(shortest.rivals(branch.arc(), forbidden)).forEach(forbidden::set);
        else forbidden.set(branch.arc());
      }
      return forbidden;
    }

    private static PathNode child(
        PathNode parent, PathBranch branch, double bound, PathMaster master) {
      return new PathNode(
          bound,
          Stream.concat(parent.branches().stream(), Stream.of(branch)).toList(),
          master.paths());
    }
  }
}
