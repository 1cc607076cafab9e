package org.wolfepack.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Picks and orders by primitive keys. */
public final class Ranking {
  private static final int SHORT_RANGE = 48;

  private Ranking() {}

  /** The positions of the {@code count} least of the first {@code length} keys, least first. */
  public static int[] least(double[] keys, int length, int count) {
    int[] best = new int[Math.min(count, length)];
    if (best.length > 32) {
      long[] order = new long[length];
      for (int at = 0; at < length; at++) order[at] = sortKey(keys[at], at, length);
      sort(order, 0, length);
      Arrays.setAll(best, at -> position(order[at], length));
      return best;
    }
    int filled = 0;
    for (int at = 0; at < length && best.length > 0; at++) {
      if (filled == best.length && keys[at] >= keys[best[filled - 1]]) continue;
      int slot = filled < best.length ? filled++ : filled - 1;
      for (; slot > 0 && keys[best[slot - 1]] > keys[at]; slot--) best[slot] = best[slot - 1];
      best[slot] = at;
    }
    return best;
  }

  /** The items by ascending key, exactly and with ties in their given order. It boxes them. */
  public static int[] sorted(IntStream items, IntToDoubleFunction key) {
    return items
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** A value that about {@code count} of the keys are below, from a sample. */
  public static double quantile(double[] keys, int count) {
    if (count >= keys.length) return Double.POSITIVE_INFINITY;
    int step = Math.max(1, count / 100);
    double[] sample = new double[keys.length / step];
    Arrays.setAll(sample, at -> keys[at * step]);
    Arrays.sort(sample);
    return sample[Math.min(sample.length - 1, count / step)];
  }

  /** Most ranges are short, and the library's sort is slow to compile and to get going on them. */
  public static void sort(long[] keys, int from, int to) {
    if (to - from > SHORT_RANGE) {
      Arrays.sort(keys, from, to);
      return;
    }
    for (int at = from + 1; at < to; at++) {
      long key = keys[at];
      int slot = at;
      for (; slot > from && keys[slot - 1] > key; slot--) keys[slot] = keys[slot - 1];
      keys[slot] = key;
    }
  }

  /** A long that sorts by {@code key}, but for its last few bits, and carries a position. */
  public static long sortKey(double key, int position, int length) {
    long bits = Double.doubleToRawLongBits(key);
    return ((bits ^ (bits >> 63 >>> 1)) & ~positionMask(length)) | position;
  }

  public static int position(long sortKey, int length) {
    return (int) (sortKey & positionMask(length));
  }

  private static long positionMask(int length) {
    return (Long.highestOneBit(length) << 1) - 1;
  }
}
