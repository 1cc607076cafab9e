package org.wolfepack.pricing.reduction;

import org.wolfepack.pricing.labelling.Labels;
import org.wolfepack.problem.CostRange;
import org.wolfepack.problem.Instance;

/**
 * One strict order on paths over the same customers, shared by every node of the tree: by cost, and
 * then by a sum of pseudo-random arc weights. Both add up exactly along a path, so exactly one
 * optimal solution is made of first paths throughout, and whichever node holds it keeps it.
 *
 * <p>A rank is {@link #WORDS} longs that compare in order: the cost in fixed point, in two words,
 * and then the tie-break.
 */
final class PathOrder {
  static final int WORDS = 3;
  static final int TIE_BREAK = 2;
  private static final int FINE_BITS = 60;
  private static final long FINE_MASK = (1L << FINE_BITS) - 1;

  private final Instance instance;
  private final double scale;

  /** Stored pools were ordered by the first word alone, so that stays where it is fine enough. */
  private final boolean needsFineWord;

  PathOrder(Instance instance) {
    this.instance = instance;
    CostRange range = instance.costRange();
    scale =
        Math.scalb(1.0, 60 - Math.getExponent(Math.max(range.dearest(), 1e-200) * instance.size()));
    needsFineWord = range.wide();
  }

  void addArc(long[] rank, int at, int from, int to) {
    // All paths of a type pay the same fixed cost, which may take digits from its legs.
    double cost = (needsFineWord ? instance.travel(from, to) : instance.cost(from, to)) * scale;
    long coarse = needsFineWord ? (long) cost : Math.round(cost);
    long fine = needsFineWord ? (long) ((cost - (double) coarse) * 0x1p60) : 0;
    long key = instance.isSymmetric() && from > to ? Labels.link(to, from) : Labels.link(from, to);
    add(rank, at, coarse, fine, mix(key) >>> 14);
  }

  /** The cost of one unit is rounded once, so that a route has one rank wherever it waits. */
  void addWaiting(long[] rank, int at, long waiting) {
    double unit = instance.waitingRate() * scale;
    long fine = (long) ((unit - Math.floor(unit)) * 0x1p60);
    long low = fine * waiting;
    long carried = Math.multiplyHigh(fine, waiting) << (Long.SIZE - FINE_BITS) | low >>> FINE_BITS;
    add(rank, at, ((long) unit) * waiting + carried, low & FINE_MASK, 0);
  }

  static void add(long[] rank, int at, long[] other, int otherAt) {
    add(rank, at, other[otherAt], other[otherAt + 1], other[otherAt + TIE_BREAK]);
  }

  private static void add(long[] rank, int at, long coarse, long fine, long tieBreak) {
    long sum = rank[at + 1] + fine;
    rank[at] += coarse + (sum >>> FINE_BITS);
    rank[at + 1] = sum & FINE_MASK;
    rank[at + TIE_BREAK] += tieBreak;
  }

  /** The finaliser of Steele, Lea and Flood's SplitMix64. */
  static long mix(long key) {
    long bits = key + 0x9e3779b97f4a7c15L;
    bits = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
    return bits ^ bits >>> 31;
  }
}
