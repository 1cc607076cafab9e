package org.wolfepack.edges;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Chooses arcs for the LP so that every vertex gets some. */
final class CheapestArcs {
  private CheapestArcs() {}

  /**
   * The arcs that cost less than {@code limit} and are among the {@code count} cheapest at an end.
   */
  static IntStream atEachVertex(int size, int[] arcs, double[] costs, double limit, int count) {
    double[][] least = new double[size][count];
    int[][] chosen = new int[size][count];
    for (int vertex = 0; vertex < size; vertex++) {
      Arrays.fill(least[vertex], limit);
      Arrays.fill(chosen[vertex], -1);
    }
    for (int at = 0; at < arcs.length; at++) {
      if (costs[at] >= limit) continue;
      offer(arcs[at], costs[at], least[arcs[at] / size], chosen[arcs[at] / size]);
      offer(arcs[at], costs[at], least[arcs[at] % size], chosen[arcs[at] % size]);
    }
    return Arrays.stream(chosen).flatMapToInt(Arrays::stream).filter(arc -> arc >= 0).distinct();
  }

  private static void offer(int arc, double cost, double[] least, int[] chosen) {
    int slot = least.length - 1;
    if (cost >= least[slot]) return;
    for (; slot > 0 && least[slot - 1] > cost; slot--) {
      least[slot] = least[slot - 1];
      chosen[slot] = chosen[slot - 1];
    }
    least[slot] = cost;
    chosen[slot] = arc;
  }
}
