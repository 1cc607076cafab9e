package org.wolfepack.numeric;

import java.util.BitSet;

/** Sets of small numbers as bits, mostly in bare arrays. */
public final class Bits {
  private Bits() {}

  public static int words(int size) {
    return (size + 63) >>> 6;
  }

  public static long[] of(int[] members, int size) {
    long[] set = new long[words(size)];
    for (int member : members) set[member >>> 6] |= 1L << member;
    return set;
  }

  public static boolean contains(long[] set, int member) {
    return (set[member >>> 6] & 1L << member) != 0;
  }

  /** The size of the intersection. */
  public static int common(long[] a, long[] b) {
    int count = 0;
    for (int word = 0; word < a.length; word++) count += Long.bitCount(a[word] & b[word]);
    return count;
  }

  public static BitSet setOf(int... members) {
    BitSet set = new BitSet();
    for (int member : members) set.set(member);
    return set;
  }
}
