package org.wolfepack.formulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.numeric.Bits;

/**
 * The edges that a rank-1 cut remembers: all of them, or those between two of {@code vertices}
 * (node memory) and those listed in {@code edges} (arc memory, the same in both directions).
 *
 * @param vertices ascending
 * @param edges ascending, packed by {@link #edge}
 */
public record CutMemory(boolean full, int[] vertices, int[] edges) {
  public static final CutMemory FULL = new CutMemory(true, new int[0], new int[0]);

  /** How much a new cut remembers. */
  public enum Kind {
    ARC,
    NODE,
    FULL
  }

  static int edge(int a, int b) {
    return Math.min(a, b) << 16 | Math.max(a, b);
  }

  boolean listsEdge(int a, int b) {
    return Arrays.binarySearch(edges, edge(a, b)) >= 0;
  }

  public CutMemory union(CutMemory other) {
    if (full || other.full) return FULL;
    return new CutMemory(false, merged(vertices, other.vertices), merged(edges, other.edges));
  }

  /** A small memory under which each of {@code routes} keeps its full-memory coefficient. */
  public static CutMemory keeping(Rank1Cut cut, List<MasterColumn> routes, Kind kind) {
    if (kind == Kind.FULL) return FULL;
    BitSet members = Bits.setOf(cut.customers());
    BitSet vertices = (BitSet) members.clone();
    Set<Integer> edges = new HashSet<>();
    for (MasterColumn route : routes) {
      int[] stops = route.items();
      int[] visits = new int[stops.length];
      int count = 0;
      for (int at = 0; at < stops.length; at++) {
        if (members.get(stops[at])) visits[count++] = at;
      }
      visits = Arrays.copyOf(visits, count);
      int links = cheapestLinks(cut, stops, visits, vertices, edges);
      for (int link = 0; link + 1 < visits.length; link++) {
        if (!isLinked(links, link)) continue;
        for (int at = visits[link]; at < visits[link + 1]; at++) {
          if (kind == Kind.NODE) {
            vertices.set(stops[at]);
          } else if (!(vertices.get(stops[at]) && vertices.get(stops[at + 1]))) {
            edges.add(edge(stops[at], stops[at + 1]));
          }
        }
      }
    }
    return new CutMemory(
        false,
        vertices.stream().toArray(),
        edges.stream().mapToInt(Integer::intValue).sorted().toArray());
  }

  /** Which stretches between consecutive visits to remember, as bits, adding the fewest edges. */
  private static int cheapestLinks(
      Rank1Cut cut, int[] stops, int[] visits, BitSet vertices, Set<Integer> edges) {
    int all = -1;
    int links = visits.length - 1;
    if (links > 8) return all;
    int[] weights = new int[visits.length];
    for (int at = 0; at < visits.length; at++)
      weights[at] = cut.weights()[Arrays.binarySearch(cut.customers(), stops[visits[at]])];
    int[] price = new int[Math.max(0, links)];
    for (int link = 0; link < links; link++) {
      for (int at = visits[link]; at < visits[link + 1]; at++) {
        boolean known =
            (vertices.get(stops[at]) && vertices.get(stops[at + 1]))
                || edges.contains(edge(stops[at], stops[at + 1]));
        if (!known) price[link]++;
      }
    }
    int wanted = coefficient(weights, all, cut.denominator());
    int best = all;
    int bestPrice = Integer.MAX_VALUE;
    for (int choice = 0; choice < 1 << price.length; choice++) {
      int total = 0;
      for (int link = 0; link < links; link++) total += isLinked(choice, link) ? price[link] : 0;
      if (total < bestPrice && coefficient(weights, choice, cut.denominator()) == wanted) {
        best = choice;
        bestPrice = total;
      }
    }
    return best;
  }

  private static int coefficient(int[] weights, int links, int denominator) {
    int coefficient = 0;
    int gathered = 0;
    for (int visit = 0; visit < weights.length; visit++) {
      gathered += weights[visit];
      coefficient += gathered / denominator;
      gathered = isLinked(links, visit) ? gathered % denominator : 0;
    }
    return coefficient;
  }

  private static boolean isLinked(int links, int link) {
    return (links >> link & 1) != 0;
  }

  private static int[] merged(int[] a, int[] b) {
    return IntStream.concat(Arrays.stream(a), Arrays.stream(b)).distinct().sorted().toArray();
  }
}
