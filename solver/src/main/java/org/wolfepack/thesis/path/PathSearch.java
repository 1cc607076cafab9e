package org.wolfepack.thesis.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Stop;
import org.wolfepack.plugin.Column;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.thesis.MixingMaster;
import org.wolfepack.thesis.MixingMaster.MixedColumn;
import org.wolfepack.thesis.MixingMaster.Mixture;
import org.wolfepack.thesis.path.PathGraph.TimedArc;
import org.wolfepack.thesis.path.PathStep.Iteration;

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
    return (node, context) -> solve((PathNode) node, incumbent, context.stop());
  }

  private NodeOutcome solve(PathNode node, Incumbent incumbent, Stop stop) {
    Dijkstra shortest = new Dijkstra(problem, node.branches());
    int[] fastest = shortest.find(TimedArc::time);
    if (fastest == null || problem.admit(List.of(Column.of(fastest))) == null) {
      listener.accept(new PathStep(node, null, List.of(), Double.POSITIVE_INFINITY, -1));
      return NodeOutcome.closed(Double.POSITIVE_INFINITY);
    }
    incumbent.offer(List.of(Column.of(fastest)));
    Set<Column> paths = new LinkedHashSet<>(List.of(Column.of(fastest)));
    node.paths().stream().filter(shortest::allows).map(Column::of).forEach(paths::add);

    // The time dual is never positive, which keeps the weights of pricing non-negative.
    MixingMaster<int[]> master =
        new MixingMaster<>(
            problem.network()::cost, problem::time, Double.NEGATIVE_INFINITY, problem.maxTime(), 0);
    List<Iteration> iterations = new ArrayList<>();
    while (true) {
      stop.check();
      List<int[]> columns = paths.stream().map(Column::items).toList();
      Mixture<int[]> mixture = master.solve(columns);
      double dual = mixture.price();
      int[] path = Objects.requireNonNull(shortest.find(arc -> arc.cost() - dual * arc.time()));
      incumbent.offer(List.of(Column.of(path)));
      double length = master.pricedCost(path, dual);
      double reducedCost = length - mixture.convexity();
      if (reducedCost < -Roundoff.ZERO * length && paths.add(Column.of(path))) {
        iterations.add(new Iteration(mixture, path, reducedCost));
        continue;
      }
      iterations.add(new Iteration(mixture, null, 0));
      double bound = Math.max(node.bound(), master.bound(dual, length));
      int arc = incumbent.prunes(bound) ? -1 : branchingArc(mixture.columns(), shortest);
      listener.accept(new PathStep(node, fastest, iterations, bound, arc));
      return new NodeOutcome(bound, arc < 0 ? List.of() : node.split(arc, bound, columns));
    }
  }

  /**
   * The arc by which the heaviest path leaves the next. If rounding left one path and no proof, any
   * arc of it that has a rival; with none, that path is the node's only one.
   */
  private static int branchingArc(List<MixedColumn<int[]>> solution, Dijkstra shortest) {
    int[] heaviest = solution.get(0).column();
    if (solution.size() > 1) return heaviest[Arrays.mismatch(heaviest, solution.get(1).column())];
    return Arrays.stream(heaviest).filter(shortest::hasRival).findFirst().orElse(-1);
  }
}
