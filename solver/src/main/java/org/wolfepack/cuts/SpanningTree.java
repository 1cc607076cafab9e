package org.wolfepack.cuts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wolfepack.parallel.Stop;

/**
 * A minimum spanning tree of a complete graph, by Prim's algorithm from vertex 0.
 *
 * @param order the other vertices, as they joined
 * @param lengths by vertex, that of the edge to its parent; infinite at vertex 0, and where a
 *     vertex has no finite edge to an earlier one
 */
public record SpanningTree(int[] order, int[] parents, double[] lengths) {
  /** The length of an edge from a vertex that is in the tree. */
  @FunctionalInterface
  public interface EdgeLengths {
    double of(int inside, int outside);
  }

  public static SpanningTree of(int size, EdgeLengths edges, Stop stop) {
    int[] order = IntStream.range(1, size).toArray();
    int[] parents = new int[size];
    double[] lengths = new double[size];
    Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    for (int joined = 0, last = 0; joined < order.length; joined++) {
      stop.check();
      int nearest = joined;
      for (int at = joined; at < order.length; at++) {
        int vertex = order[at];
        double length = edges.of(last, vertex);
        if (length < lengths[vertex]) {
          lengths[vertex] = length;
          parents[vertex] = last;
        }
        if (lengths[vertex] < lengths[order[nearest]]) nearest = at;
      }
      last = order[nearest];
      // Shifted rather than swapped, so that a matrix is still read in order.
      System.arraycopy(order, joined, order, joined + 1, nearest - joined);
      order[joined] = last;
    }
    return new SpanningTree(order, parents, lengths);
  }
}
