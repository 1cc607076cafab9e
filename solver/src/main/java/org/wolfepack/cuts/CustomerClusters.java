package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wolfepack.formulation.CapacityCut;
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
  private final List<int[]> clusters = new ArrayList<>();

  public CustomerClusters(Instance instance) {
    this.instance = instance;
    record Group(int[] vertices, double width) {}
    Group[] holding = new Group[instance.size()];
    Arrays.setAll(holding, vertex -> new Group(new int[] {vertex}, 0));
    for (TreeEdge link : spanningTree(instance)) {
      List<Group> ends = List.of(holding[link.from()], holding[link.to()]);
      for (Group end : ends) {
        if (end.vertices().length > 1
            && end.vertices()[0] != 0
            && link.length() > ISOLATION * end.width()) clusters.add(end.vertices());
      }
      int[] both =
          ends.stream().flatMapToInt(end -> Arrays.stream(end.vertices())).sorted().toArray();
      Group merged = new Group(both, link.length());
      for (int vertex : both) holding[vertex] = merged;
    }
  }

  /**
   * The clusters that hold one vertex and not another, from the inside out; or else that vertex
   * alone.
   */
  public List<int[]> separating(int vertex, int other) {
    List<int[]> found =
        clusters.stream()
            .filter(
                cluster ->
                    Arrays.binarySearch(cluster, vertex) >= 0
                        && Arrays.binarySearch(cluster, other) < 0)
            .toList();
    return found.isEmpty() ? List.of(new int[] {vertex}) : found;
  }

  /**
   * Capacity cuts on the clusters of light customers. Without such a row the trip to a cluster is
   * paid for by its customers' duals, and pricing circles among them to collect those.
   */
  public List<CapacityCut> lightCuts() {
    return clusters.stream()
        .filter(
            cluster -> instance.load(cluster) / cluster.length <= instance.capacity() / MANY_STOPS)
        .map(cluster -> new CapacityCut(cluster, instance.vehiclesFor(instance.load(cluster))))
        .toList();
  }

  private record TreeEdge(int from, int to, double length) {}

  /** By Prim's algorithm; the shortest links come first. */
  private static List<TreeEdge> spanningTree(Instance instance) {
    int size = instance.size();
    double[] length = new double[size];
    int[] parent = new int[size];
    boolean[] joined = new boolean[size];
    Arrays.fill(length, Instance.FORBIDDEN);
    List<TreeEdge> links = new ArrayList<>();
    for (int last = 0; last >= 0; ) {
      joined[last] = true;
      if (last > 0) links.add(new TreeEdge(parent[last], last, length[last]));
      int nearest = -1;
      for (int other = 1; other < size; other++) {
        if (joined[other]) continue;
        double roundTrip = instance.cost(last, other) + instance.cost(other, last);
        if (roundTrip < length[other]) {
          length[other] = roundTrip;
          parent[other] = last;
        }
        if (nearest < 0 || length[other] < length[nearest]) nearest = other;
      }
      last = nearest;
    }
    links.sort(Comparator.comparingDouble(TreeEdge::length));
    return links;
  }
}
