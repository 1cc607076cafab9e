package org.wolfepack.examples.colouring;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Pricing;

/**
 * A tabu search for heavy stable sets. A move brings in the vertex that gains most and drops its
 * neighbours, which then have to stay out for a while. It proves nothing.
 */
final class LocalSearch {
  private static final int MOST_COLUMNS = 40;
  private static final int LEAST_TENURE = 3;
  private static final int RANDOM_TENURE = 7;

  /**
   * After so many moves it starts afresh from a random vertex, and keeps the best set of each run.
   */
  private static final int MOVES_PER_RUN = 25;

  /** A gain below this is rounding. */
  private static final double TIE = 1e-9;

  /** So many vertices are scanned in one of the steps that pricing counts. */
  private static final int SCANS_PER_STEP = 3;

  private final PricingGraph graph;
  private final int[] vertices;
  private final SplittableRandom random;
  private final BitSet set = new BitSet();

  /** By vertex, its weight less that of its neighbours in the set. */
  private final double[] gain;

  private final int[] barredUntil;
  private double weight;

  LocalSearch(PricingGraph graph) {
    this.graph = graph;
    vertices = graph.profitable().stream().toArray();
    // Other duals get other starts, and a solve can still be repeated.
    random = new SplittableRandom(Arrays.hashCode(graph.weights()));
    gain = new double[graph.size()];
    barredUntil = new int[graph.size()];
  }

  Pricing heavierThan(double price, int movesPerVertex) {
    Set<BitSet> found = new LinkedHashSet<>();
    int moves = 0;
    while (moves < movesPerVertex * vertices.length && found.size() < MOST_COLUMNS) {
      moves += run(price, found);
    }
    List<Column> columns = found.stream().map(graph::column).toList();
    return Pricing.heuristic(columns).withWork((long) moves * graph.size() / SCANS_PER_STEP);
  }

  private int run(double price, Set<BitSet> found) {
    set.clear();
    weight = 0;
    System.arraycopy(graph.weights(), 0, gain, 0, gain.length);
    Arrays.fill(barredUntil, 0);
    BitSet best = new BitSet();
    double bestWeight = price + TIE;
    int move = 0;
    int next = vertices[random.nextInt(vertices.length)];
    // Building the first set takes a move for each of its vertices, which does not count.
    for (; next >= 0 && move < MOVES_PER_RUN + set.cardinality(); next = bestEntrant(++move)) {
      bringIn(next, move);
      if (weight <= bestWeight) continue;
      best = (BitSet) set.clone();
      bestWeight = weight + TIE;
    }
    if (!best.isEmpty()) found.add(best);
    return move;
  }

  /** -1 if every vertex is in the set or barred. */
  private int bestEntrant(int move) {
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    int ties = 0;
    for (int vertex : vertices) {
      if (barredUntil[vertex] > move || gain[vertex] < most - TIE) continue;
      ties = gain[vertex] > most + TIE ? 1 : ties + 1;
      if (ties > 1 && random.nextInt(ties) > 0) continue;
      best = vertex;
      most = gain[vertex];
    }
    return best;
  }

  private void bringIn(int vertex, int move) {
    BitSet neighbours = graph.neighbours().get(vertex);
    for (int member = set.nextSetBit(0); member >= 0; member = set.nextSetBit(member + 1)) {
      if (!neighbours.get(member)) continue;
      flip(member);
      barredUntil[member] = move + LEAST_TENURE + random.nextInt(RANDOM_TENURE);
    }
    flip(vertex);
    barredUntil[vertex] = Integer.MAX_VALUE;
  }

  private void flip(int vertex) {
    set.flip(vertex);
    double change = set.get(vertex) ? graph.weights()[vertex] : -graph.weights()[vertex];
    weight += change;
    BitSet others = graph.neighbours().get(vertex);
    for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1))
      gain[other] -= change;
  }
}
