package org.wolfepack.pricing;

import java.util.Arrays;
import org.wolfepack.problem.Instance;

/**
 * One strict order on paths over the same customers, shared by every node of the tree: by cost, and
 * then by a sum of pseudo-random arc weights. Both add up exactly along a path, so exactly one
 * optimal solution is made of first paths throughout, and whichever node holds it keeps it.
 */
final class PathOrder {
  private final Instance instance;
  private final double scale;

  PathOrder(Instance instance) {
    this.instance = instance;
    double largest = Arrays.stream(instance.costs()).max().orElse(0);
    scale = Math.scalb(1.0, 60 - Math.getExponent(Math.max(largest, 1e-200) * instance.size()));
  }

  long cost(int from, int to) {
    return Math.round(instance.cost(from, to) * scale);
  }

  long tieBreak(int from, int to) {
    long key = instance.isSymmetric() && from > to ? Labels.link(to, from) : Labels.link(from, to);
    return mix(key) >>> 14;
  }

  /** The finaliser of Steele, Lea and Flood's SplitMix64. */
  static long mix(long key) {
    long bits = key + 0x9e3779b97f4a7c15L;
    bits = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
    return bits ^ bits >>> 31;
  }
}
