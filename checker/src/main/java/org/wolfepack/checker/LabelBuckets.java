package org.wolfepack.checker;

import java.util.Arrays;

/** The labels at one vertex: by level of the main resource, and then by cost. */
final class LabelBuckets {
  /** By level, its labels end to end, and the number of fields in use. */
  final long[][] labels;

  final int[] used;

  /** By level, the least cost there or below. */
  final long[] least;

  private final int stride;
  private final Amounts amounts;
  private final Rank1States cuts;
  private final WaitingPrice waiting;

  LabelBuckets(int levels, Amounts amounts, Rank1States cuts, WaitingPrice waiting) {
    this.waiting = waiting;
    this.amounts = amounts;
    this.cuts = cuts;
    stride = amounts.end + cuts.words;
    labels = new long[levels][0];
    used = new int[levels];
    least = new long[levels];
    Arrays.fill(least, Long.MAX_VALUE);
  }

  void add(int level, long[] label) {
    if (used[level] == labels[level].length)
      labels[level] = Arrays.copyOf(labels[level], Math.multiplyExact(2, used[level] + stride));
    long[] bucket = labels[level];
    int at = used[level];
    while (at > 0 && bucket[at - stride] > label[Amounts.COST]) at -= stride;
    System.arraycopy(bucket, at, bucket, at + stride, used[level] - at);
    System.arraycopy(label, 0, bucket, at, stride);
    used[level] += stride;
    for (int above = level; above < least.length && least[above] > label[Amounts.COST]; above++)
      least[above] = label[Amounts.COST];
  }

  /**
   * Whether a label up to some level is within {@code limits}: it uses and remembers no more, and
   * costs no more even after paying for the cuts in which it is ahead, and for its lead. That is
   * the test of dominance and, with the room that another path leaves as the limits, the test of a
   * join. Each rounds in the way that keeps more paths.
   */
  boolean hasWithin(int topLevel, long[] limits, boolean joins) {
    long most = limits[Amounts.COST];
    long forbidden = ~limits[Amounts.MEMORY];
    for (int level = topLevel; level >= 0 && least[level] <= most; level--) {
      long[] bucket = labels[level];
      for (int at = 0, end = used[level]; at < end && bucket[at] <= most; at += stride) {
        if ((bucket[at + Amounts.MEMORY] & forbidden) != 0) continue;
        long slack =
            cuts.lessAhead(most - bucket[at], bucket, at + amounts.end, limits, amounts.end);
        if (slack < 0 || !amounts.areWithin(bucket, at, limits)) continue;
        long lead = amounts.leadOver(bucket, at, limits);
        if (joins ? waiting.atMost(lead) <= slack : waiting.atLeast(lead) <= slack) return true;
      }
    }
    return false;
  }
}
