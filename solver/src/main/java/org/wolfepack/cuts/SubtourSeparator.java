package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.numeric.Bits;
import org.wolfepack.problem.Instance;

/**
 * Finds sets that are entered less than once, exactly, by Stoer and Wagner's minimum cut (1997).
 */
public final class SubtourSeparator {
  private SubtourSeparator() {}

  public static List<CapacityCut> separate(
      Instance instance, EdgeFlows flows, double minViolation) {
    SupportGraph graph = SupportGraph.of(instance, flows).shrunk();
    int size = graph.size;
    double[][] between = new double[size][size];
    BitSet[] members = new BitSet[size];
    for (int v = 0; v < size; v++) {
      for (int k = 0; k < graph.neighbours[v].length; k++)
        between[v][graph.neighbours[v][k]] = graph.flows[v][k];
      members[v] = Bits.setOf(v);
    }
    double[] toDepot = graph.depotFlow.clone();
    int[] left = IntStream.range(0, size).toArray();
    List<CapacityCut> cuts = new ArrayList<>();
    for (int count = size; count > 0; count--) {
      double[] link = toDepot.clone();
      orderByLink(left, count, between, link);
      int last = left[count - 1];
      if (link[last] / 2 <= 1 - minViolation) {
        int[] customers = graph.customers(members[last]);
        cuts.add(new CapacityCut(customers, instance.vehiclesFor(instance.load(customers))));
      }
      if (count == 1) break;
      int before = left[count - 2];
      members[before].or(members[last]);
      toDepot[before] += toDepot[last];
      for (int v = 0; v < size; v++) {
        between[before][v] += between[last][v];
        between[v][before] = between[before][v];
      }
    }
    return cuts;
  }

  /** Puts next, again and again, the vertex with the most flow to the depot and those before it. */
  private static void orderByLink(int[] order, int count, double[][] between, double[] link) {
    for (int placed = 0; placed < count; placed++) {
      int best = placed;
      for (int at = placed + 1; at < count; at++) {
        if (link[order[at]] > link[order[best]]) best = at;
      }
      int vertex = order[best];
      order[best] = order[placed];
      order[placed] = vertex;
      for (int at = placed + 1; at < count; at++) link[order[at]] += between[vertex][order[at]];
    }
  }
}
