package org.wolfepack.examples.colouring;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded graphs for tests, as lists of neighbours. */
final class Graphs {
  private Graphs() {}

  static List<BitSet> random(Random random, int vertices, double density) {
    List<BitSet> graph = Stream.generate(BitSet::new).limit(vertices).toList();
    for (int one = 0; one < vertices; one++) {
      for (int other = 0; other < one; other++) {
        if (random.nextDouble() < density) join(graph, one, other);
      }
    }
    return graph;
  }

  /**
   * Mycielski's construction on a random graph, and a few more edges. It adds a whole colour but
   * only part of one to the LP bound, so the proof often needs a tree.
   */
  static List<BitSet> withWeakBound(Random random) {
    int half = random.nextInt(5, 8);
    List<BitSet> base = random(random, half, 0.3);
    for (int vertex = 0; vertex < 5; vertex++) join(base, vertex, (vertex + 1) % 5);
    List<BitSet> graph = random(random, 2 * half + 1, 0.03);
    for (int vertex = 0; vertex < half; vertex++) {
      join(graph, half + vertex, 2 * half);
      for (int other : base.get(vertex).stream().toArray()) {
        join(graph, vertex, other);
        join(graph, half + vertex, other);
      }
    }
    return graph;
  }

  private static void join(List<BitSet> graph, int one, int other) {
    graph.get(one).set(other);
    graph.get(other).set(one);
  }
}
