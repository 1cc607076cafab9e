package org.wolfepack.bound;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.wolfepack.cuts.SpanningTree;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.problem.DisjointSets;
import org.wolfepack.problem.Instance;

/**
 * A relaxation of k routes: a forest of k trees that span the customers, and 2k edges to the depot,
 * at most two at a customer. It is akin to the trees of Christofides, Mingozzi and Toth (1981). An
 * edge is {@code from * size + to}.
 */
final class SpanningForests {

  private final Instance instance;
  private final WorkCounter work;
  private final int size;
  private final Set<Integer> known = new HashSet<>();

  // The candidate edges, with their costs to save looking them up in a large matrix.
  private int[] candidates = new int[16];
  private double[] candidateCosts = new double[16];

  SpanningForests(Instance instance, NearestCustomers nearest, WorkCounter work) {
    this.instance = instance;
    this.work = work;
    size = instance.size();
    for (int customer = 1; customer < size; customer++) {
      for (int other : nearest.successors()[customer]) addCandidate(customer, other);
    }
  }

  /** The edges of the cheapest solution, which become candidates. None if there is no solution. */
  int[] cheapest(EdgePrices prices) {
    // The tree's vertex v is customer v + 1.
    SpanningTree prim =
        SpanningTree.of(
            size - 1, (one, other) -> prices.reducedCost(one + 1, other + 1), work.stop);
    work.count((instance.isSymmetric() ? 4L : 15L) * (size - 1) * (size - 2) / 2);
    int[] tree =
        Arrays.stream(prim.order())
            .filter(v -> prim.lengths()[v] < Instance.FORBIDDEN)
            .map(v -> (prim.parents()[v] + 1) * size + v + 1)
            .toArray();
    for (int edge : tree) addCandidate(edge / size, edge % size);
    return addDepot(sorted(tree, prices), sorted(depotEdges(), prices), prices);
  }

  /** Quick, but only from the candidates and nearly sorted, so it proves nothing. */
  int[] cheap(EdgePrices prices) {
    int[] depotEdges = depotEdges();
    double[] costs = Arrays.stream(depotEdges).mapToDouble(end -> cost(end, prices)).toArray();
    int[] depotOrder =
        Arrays.stream(Ranking.least(costs, costs.length, costs.length))
            .map(at -> depotEdges[at])
            .toArray();
    work.count(120L * (known.size() + size));
    return addDepot(kruskal(prices), depotOrder, prices);
  }

  /** Trades the dearest edges of the tree for pairs of depot edges, while that is due or pays. */
  private int[] addDepot(int[] tree, int[] depotEdges, EdgePrices prices) {
    int customers = size - 1;
    int routes = Math.max(instance.minRoutes(), customers - tree.length);
    int most = Math.min(instance.maxRoutes(), depotEdges.length);
    if (routes > most) return new int[0];
    while (routes < most
        && 2 * cost(depotEdges[routes], prices) < cost(tree[customers - routes - 1], prices)) {
      routes++;
    }
    int[] edges = Arrays.copyOf(tree, customers + routes);
    for (int end = 0; end < 2 * routes; end++)
      edges[customers - routes + end] = depotEdges[end / 2];
    return edges;
  }

  private int[] kruskal(EdgePrices prices) {
    double[] costs = new double[known.size()];
    for (int at = 0; at < costs.length; at++)
      costs[at] = candidateCosts[at] - prices.price(candidates[at] / size, candidates[at] % size);
    DisjointSets trees = new DisjointSets(size);
    int[] tree = new int[size];
    int edges = 0;
    for (int at : Ranking.least(costs, costs.length, costs.length)) {
      if (trees.join(candidates[at] / size, candidates[at] % size)) tree[edges++] = candidates[at];
    }
    return Arrays.copyOf(tree, edges);
  }

  private int[] sorted(int[] edges, EdgePrices prices) {
    return Ranking.sorted(IntStream.of(edges), edge -> cost(edge, prices));
  }

  private int[] depotEdges() {
    return IntStream.range(1, size)
        .filter(customer -> instance.allows(0, customer) || instance.allows(customer, 0))
        .toArray();
  }

  private double cost(int edge, EdgePrices prices) {
    return prices.reducedCost(edge / size, edge % size);
  }

  private void addCandidate(int from, int to) {
    int at = known.size();
    if (!known.add(Math.min(from, to) * size + Math.max(from, to))) return;
    if (at == candidates.length) {
      candidates = Arrays.copyOf(candidates, 2 * at);
      candidateCosts = Arrays.copyOf(candidateCosts, 2 * at);
    }
    candidates[at] = from * size + to;
    candidateCosts[at] = Math.min(instance.cost(from, to), instance.cost(to, from));
  }
}
