package org.wolfepack.examples.colouring;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Restriction;
import org.wolfepack.plugin.RyanFoster;

/**
 * The graph at one node of the tree. Vertices that must share a colour are merged, and those that
 * must differ are joined, so pricing is still a search for a heavy stable set.
 *
 * @param groups by vertex of this graph, the original vertices in it
 * @param weights the sums of their duals
 * @param usable all but those that have merged two neighbours
 */
record PricingGraph(
    RyanFoster.Groups groups, List<BitSet> neighbours, double[] weights, BitSet usable) {
  static PricingGraph of(List<BitSet> original, List<Restriction> restrictions, double[] duals) {
    RyanFoster.Groups groups = RyanFoster.groups(original.size(), restrictions);
    int size = groups.members().size();
    int[] groupOf = new int[original.size()];
    for (int group = 0; group < size; group++) {
      for (int vertex : groups.members().get(group)) groupOf[vertex] = group;
    }
    List<BitSet> neighbours = new ArrayList<>();
    double[] weights = new double[size];
    BitSet usable = new BitSet();
    for (int group = 0; group < size; group++) {
      BitSet own = (BitSet) groups.conflicts().get(group).clone();
      for (int vertex : groups.members().get(group)) {
        original.get(vertex).stream().forEach(other -> own.set(groupOf[other]));
        weights[group] += duals[vertex];
      }
      neighbours.add(own);
      usable.set(group, !own.get(group));
    }
    return new PricingGraph(groups, neighbours, weights, usable);
  }

  int size() {
    return weights.length;
  }

  /** By original vertex, how many neighbours its group has. */
  int[] degrees() {
    int[] degrees = new int[groups.members().stream().mapToInt(members -> members.length).sum()];
    for (int group = 0; group < size(); group++) {
      for (int vertex : groups.members().get(group))
        degrees[vertex] = neighbours.get(group).cardinality();
    }
    return degrees;
  }

  /** The vertices that can add to the weight of a stable set. */
  BitSet profitable() {
    BitSet profitable = new BitSet();
    usable.stream().filter(vertex -> weights[vertex] > 0).forEach(profitable::set);
    return profitable;
  }

  /** A stable set as a column, with whatever else fits at no loss, since that may save a colour. */
  Column column(BitSet stable) {
    BitSet set = (BitSet) stable.clone();
    for (int vertex = 0; vertex < size(); vertex++) {
      if (usable.get(vertex) && weights[vertex] >= 0 && !neighbours.get(vertex).intersects(set))
        set.set(vertex);
    }
    return Column.of(groups.items(set));
  }
}
