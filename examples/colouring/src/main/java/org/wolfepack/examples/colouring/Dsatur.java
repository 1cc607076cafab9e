package org.wolfepack.examples.colouring;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.plugin.Column;

/** Brélaz's heuristic (1979): the vertex that sees most colours takes the first that is free. */
final class Dsatur {
  private final List<BitSet> neighbours;
  private final List<BitSet> sets = new ArrayList<>();
  private final BitSet uncoloured = new BitSet();

  /** By vertex, the colours of its neighbours. */
  private final List<BitSet> seen;

  private Dsatur(List<BitSet> neighbours) {
    this.neighbours = neighbours;
    seen = Stream.generate(BitSet::new).limit(neighbours.size()).toList();
    uncoloured.set(0, neighbours.size());
  }

  /** Colours the vertices that these disjoint stable sets lack. */
  static List<Column> complete(List<BitSet> neighbours, List<Column> started) {
    return new Dsatur(neighbours).complete(started);
  }

  private List<Column> complete(List<Column> started) {
    for (Column set : started) {
      int colour = sets.size();
      for (int vertex : set.items()) paint(vertex, colour);
    }
    Comparator<Integer> urgency =
        Comparator.<Integer>comparingInt(vertex -> seen.get(vertex).cardinality())
            .thenComparingInt(vertex -> neighbours.get(vertex).cardinality());
    while (!uncoloured.isEmpty()) {
      int vertex = uncoloured.stream().boxed().max(urgency).orElseThrow();
      paint(vertex, seen.get(vertex).nextClearBit(0));
    }
    return sets.stream().map(set -> Column.of(set.stream().toArray())).toList();
  }

  private void paint(int vertex, int colour) {
    if (colour == sets.size()) sets.add(new BitSet());
    sets.get(colour).set(vertex);
    uncoloured.clear(vertex);
    neighbours.get(vertex).stream().forEach(other -> seen.get(other).set(colour));
  }
}
