package org.wolfepack.problem;

import java.util.BitSet;

/**
 * The order in which to relax legs for shortest ways from or to the depot. Dijkstra's algorithm
 * would read a large matrix down its columns, with a cache miss for each leg. This is Bellman and
 * Ford's, in tiles: with nearly metric legs it ends after little more than one pass.
 */
final class DepotWays {
  private static final int TILE = 64;

  /** Tries to reach a customer by way of some vertices. */
  interface Relaxer {
    /**
     * Takes {@code vias} from {@code first} up to {@code end}, and returns whether one was better.
     */
    boolean improves(int customer, int[] vias, int first, int end);
  }

  private DepotWays() {}

  /** Relaxes until nothing improves, starting from vertex 0. */
  static void settle(int size, Relaxer relaxer) {
    BitSet improved = new BitSet();
    improved.set(0);
    while (!improved.isEmpty()) {
      int[] vias = improved.stream().toArray();
      improved.clear();
      for (int first = 0; first < vias.length; first += TILE) {
        int end = Math.min(vias.length, first + TILE);
        for (int customer = 1; customer < size; customer++) {
          if (relaxer.improves(customer, vias, first, end)) improved.set(customer);
        }
      }
    }
  }
}
