package org.wolfepack.thesis.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wolfepack.thesis.path.PathGraph.TimedArc;

/** Dijkstra's algorithm on the arcs that a node's branches leave. Its paths repeat no vertex. */
final class Dijkstra {
  private record Label(double distance, int vertex) {}

  private final PathProblem problem;
  private final List<TimedArc> arcs;
  private final List<List<Integer>> outgoing = new ArrayList<>();

  Dijkstra(PathProblem problem, List<PathNode.PathBranch> branches) {
    this.problem = problem;
    arcs = problem.network().arcs();
    for (int v = 0; v < problem.network().ids().size(); v++) outgoing.add(new ArrayList<>());
    for (int arc = 0; arc < arcs.size(); arc++) {
      if (arcs.get(arc).time() <= problem.toleratedTime()) waysOut(arc).add(arc);
    }
    for (PathNode.PathBranch branch : branches)
      waysOut(branch.arc()).removeIf(arc -> (arc == branch.arc()) != branch.only());
  }

  /** The arcs that are left at an arc's tail. */
  private List<Integer> waysOut(int arc) {
    return outgoing.get(arcs.get(arc).from());
  }

  boolean hasRival(int arc) {
    return waysOut(arc).size() > 1;
  }

  boolean allows(int[] path) {
    return Arrays.stream(path).allMatch(arc -> waysOut(arc).contains(arc));
  }

  /** The lightest path under non-negative weights, or null if the target cannot be reached. */
  int @Nullable [] find(ToDoubleFunction<TimedArc> weight) {
    double[] distance = new double[outgoing.size()];
    int[] arrival = new int[outgoing.size()];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[problem.source()] = 0;
    PriorityQueue<Label> queue = new PriorityQueue<>(Comparator.comparingDouble(Label::distance));
    queue.add(new Label(0, problem.source()));
    while (!queue.isEmpty()) {
      Label label = queue.remove();
      if (label.vertex == problem.target()) return trace(arrival);
      if (label.distance > distance[label.vertex]) continue;
      for (int arc : outgoing.get(label.vertex)) {
        int to = arcs.get(arc).to();
        double reached = label.distance + weight.applyAsDouble(arcs.get(arc));
        if (reached >= distance[to]) continue;
        distance[to] = reached;
        arrival[to] = arc;
        queue.add(new Label(reached, to));
      }
    }
    return null;
  }

  private int[] trace(int[] arrival) {
    Deque<Integer> path = new ArrayDeque<>();
    for (int v = problem.target(); v != problem.source(); v = arcs.get(arrival[v]).from())
      path.addFirst(arrival[v]);
    return path.stream().mapToInt(arc -> arc).toArray();
  }
}
