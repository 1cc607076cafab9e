package org.wolfepack.cuts;

import java.util.Arrays;
import java.util.BitSet;
import org.wolfepack.numeric.Roundoff;

/**
 * Minimises x(delta(S))/2 - demand(S)/Q exactly, as a minimum cut: each vertex supplies its share
 * of a vehicle, which drains to the depot. The sets found start the search for rounded cuts.
 */
final class FractionalCapacityFlow {
  private final SupportGraph graph;

  /** Arcs out of vertex v are first[v] up to first[v + 1]. */
  private final int[] first;

  private final int[] head;
  private final int[] reverse;

  /** Room left on each arc, then on each vertex's edge to the depot, under the common flow. */
  private final double[] residual;

  private final BitSet mostViolated = new BitSet();

  FractionalCapacityFlow(SupportGraph graph) {
    this.graph = graph;
    first = new int[graph.size + 1];
    for (int v = 0; v < graph.size; v++) first[v + 1] = first[v] + graph.neighbours[v].length;
    head = new int[first[graph.size]];
    reverse = new int[head.length];
    residual = new double[head.length + graph.size];
    for (int u = 0; u < graph.size; u++) {
      residual[head.length + u] = graph.depotFlow[u] / 2;
      for (int k = 0; k < graph.neighbours[u].length; k++) {
        int v = graph.neighbours[u][k];
        head[first[u] + k] = v;
        reverse[first[u] + k] = first[v] + Arrays.binarySearch(graph.neighbours[v], u);
        residual[first[u] + k] = graph.flows[u][k] / 2;
      }
    }
    double capacity = (double) Math.max(1, graph.instance.capacity());
    for (int v = 0; v < graph.size; v++) {
      mostViolated.or(drain(v, graph.demand[v] / capacity, residual));
    }
  }

  /** The minimiser over all sets; empty if no fractional capacity inequality is violated. */
  BitSet mostViolated() {
    return (BitSet) mostViolated.clone();
  }

  /** The minimiser over sets that hold {@code seed}. Safe to call from several threads. */
  BitSet tightestAround(int seed) {
    BitSet set = drain(seed, Double.POSITIVE_INFINITY, residual.clone());
    set.or(mostViolated);
    return set;
  }

  /** Sends supply along shortest paths; returns the vertices where some is trapped, if any. */
  private BitSet drain(int source, double supply, double[] room) {
    int[] queue = new int[graph.size];
    int[] arrival = new int[graph.size];
    BitSet reached = new BitSet(graph.size);
    for (double left = supply; left > Roundoff.ZERO; ) {
      int exit = findExit(source, room, queue, arrival, reached);
      if (exit < 0) return reached;
      double sent = Math.min(left, room[head.length + exit]);
      for (int v = exit; v != source; v = head[reverse[arrival[v]]]) {
        sent = Math.min(sent, room[arrival[v]]);
      }
      for (int v = exit; v != source; v = head[reverse[arrival[v]]]) {
        room[arrival[v]] -= sent;
        room[reverse[arrival[v]]] += sent;
      }
      room[head.length + exit] -= sent;
      left -= sent;
    }
    return new BitSet();
  }

  private int findExit(int source, double[] room, int[] queue, int[] arrival, BitSet reached) {
    reached.clear();
    reached.set(source);
    queue[0] = source;
    for (int next = 0, end = 1; next < end; next++) {
      int u = queue[next];
      if (room[head.length + u] > Roundoff.ZERO) return u;
      for (int arc = first[u]; arc < first[u + 1]; arc++) {
        if (room[arc] > Roundoff.ZERO && !reached.get(head[arc])) {
          reached.set(head[arc]);
          arrival[head[arc]] = arc;
          queue[end++] = head[arc];
        }
      }
    }
    return -1;
  }
}
