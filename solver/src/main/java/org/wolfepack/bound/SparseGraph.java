package org.wolfepack.bound;

import java.util.Arrays;

/** A set of arcs between customers, listed by head, that forgets the arcs not asked for lately. */
final class SparseGraph {
  private final int[][] tails;

  /** The period in which each arc was last added. */
  private final int[][] added;

  private final int[] degree;
  private int period;

  SparseGraph(int size) {
    tails = new int[size][8];
    added = new int[size][8];
    degree = new int[size];
  }

  int degree(int head) {
    return degree[head];
  }

  int tail(int head, int index) {
    return tails[head][index];
  }

  int arcs() {
    return Arrays.stream(degree).sum();
  }

  /** Adds the arc, or renews it. */
  void add(int tail, int head) {
    int index = 0;
    while (index < degree[head] && tails[head][index] != tail) index++;
    if (index == tails[head].length) {
      tails[head] = Arrays.copyOf(tails[head], 2 * index);
      added[head] = Arrays.copyOf(added[head], 2 * index);
    }
    if (index == degree[head]) degree[head]++;
    tails[head][index] = tail;
    added[head][index] = period;
  }

  void addAll(SparseGraph other) {
    for (int head = 1; head < degree.length; head++) {
      for (int index = 0; index < other.degree[head]; index++) add(other.tails[head][index], head);
    }
  }

  /** Ends a period, and drops the arcs that were not added in the last {@code periods}. */
  void age(int periods) {
    period++;
    for (int head = 1; head < degree.length; head++) {
      int kept = 0;
      for (int index = 0; index < degree[head]; index++) {
        if (added[head][index] < period - periods) continue;
        tails[head][kept] = tails[head][index];
        added[head][kept++] = added[head][index];
      }
      degree[head] = kept;
    }
  }
}
