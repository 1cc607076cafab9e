package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;

/**
 * The groups of customers that lie far nearer to each other than to the rest, by single linkage.
 */
public final class CustomerClusters {
  /** A cluster is this many times farther from the rest than its members are from each other. */
  private static final double ISOLATION = 2;

  /** Customers are light if a vehicle has room for so many of them. */
  private static final int MANY_STOPS = 20;

  private final Instance instance;

  /** Any two are disjoint or nested, and the inner comes first. */
  private @Nullable List<int[]> found;

  public CustomerClusters(Instance instance) {
    this.instance = instance;
  }

  /** They are found when first needed, since a large instance should have a plan before that. */
  private synchronized List<int[]> clusters() {
    if (found == null) found = find();
    return found;
  }

  private List<int[]> find() {
    List<int[]> clusters = new ArrayList<>();
    record Group(int[] vertices, double width) {}
    Group[] holding = new Group[instance.size()];
    Arrays.setAll(holding, vertex -> new Group(new int[] {vertex}, 0));
    SpanningTree tree =
        SpanningTree.of(
            instance.size(),
            (one, other) -> instance.cost(one, other) + instance.cost(other, one),
            Stop.NEVER);
    for (int joined :
        Ranking.sorted(IntStream.of(tree.order()), vertex -> tree.lengths()[vertex])) {
      double length = tree.lengths()[joined];
      List<Group> ends = List.of(holding[tree.parents()[joined]], holding[joined]);
      for (Group end : ends) {
        if (end.vertices().length > 1 && end.vertices()[0] != 0 && length > ISOLATION * end.width())
          clusters.add(end.vertices());
      }
      int[] both =
          ends.stream().flatMapToInt(end -> Arrays.stream(end.vertices())).sorted().toArray();
      Group merged = new Group(both, length);
      for (int vertex : both) holding[vertex] = merged;
    }
    return clusters;
  }

  /**
   * The clusters that hold one vertex and not another, from the inside out; or else that vertex
   * alone.
   */
  public List<int[]> separating(int vertex, int other) {
    List<int[]> around =
        clusters().stream()
            .filter(
                cluster ->
                    Arrays.binarySearch(cluster, vertex) >= 0
                        && Arrays.binarySearch(cluster, other) < 0)
            .toList();
    return around.isEmpty() ? List.of(new int[] {vertex}) : around;
  }

  /**
   * Capacity cuts on the clusters of light customers. Without such a row the trip to a cluster is
   * paid for by its customers' duals, and pricing circles among them to collect those.
   */
  public List<CapacityCut> lightCuts() {
    return clusters().stream()
        .filter(
            cluster -> instance.load(cluster) / cluster.length <= instance.capacity() / MANY_STOPS)
        .map(cluster -> new CapacityCut(cluster, instance.vehiclesFor(cluster)))
        .filter(cut -> cut.vehicles() > 0)
        .toList();
  }
}
