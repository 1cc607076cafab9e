package org.wolfepack.partition;

import java.util.Arrays;
import org.wolfepack.numeric.Ranking;

/**
 * Partial solutions, in a hash table. Each is a key, an estimate and a link to what it extends. Of
 * two with one key only the lower estimate stays, since whatever completes one completes both.
 */
final class Partials {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final int keyWords;
  private final int stride;
  private long[] data = {};

  /** Each is a partial solution's number plus one, or 0. */
  private int[] slots = {};

  private int size;
  private double limit;

  /** {@code limit} is the greatest estimate that is wanted. */
  Partials(int keyWords, double limit) {
    this.keyWords = keyWords;
    this.limit = limit;
    stride = keyWords + 2;
  }

  int size() {
    return size;
  }

  double limit() {
    return limit;
  }

  void copyKey(int partial, long[] key) {
    System.arraycopy(data, partial * stride, key, 0, keyWords);
  }

  double estimate(int partial) {
    return Double.longBitsToDouble(data[partial * stride + keyWords]);
  }

  long link(int partial) {
    return data[partial * stride + keyWords + 1];
  }

  /** Returns whether the key is new. */
  boolean offer(long[] key, double estimate, long link) {
    if (size * stride == data.length) resize(Math.max(8, 2 * size));
    int slot = slot(key, 0);
    boolean added = slots[slot] == 0;
    if (added) slots[slot] = ++size;
    else if (estimate >= estimate(slots[slot] - 1)) return false;
    int at = (slots[slot] - 1) * stride;
    System.arraycopy(key, 0, data, at, keyWords);
    data[at + keyWords] = Double.doubleToRawLongBits(estimate);
    data[at + keyWords + 1] = link;
    return added;
  }

  /** Keeps so many of the lowest estimates, and lowers the limit to the last of them. */
  void truncate(int count) {
    double[] estimates = new double[size];
    Arrays.setAll(estimates, this::estimate);
    int[] best = Ranking.least(estimates, size, count);
    long[] kept = new long[data.length];
    for (int at = 0; at < count; at++)
      System.arraycopy(data, best[at] * stride, kept, at * stride, stride);
    data = kept;
    size = count;
    limit = estimate(count - 1);
    resize(data.length / stride);
  }

  private void resize(int capacity) {
    if (capacity * stride != data.length) data = Arrays.copyOf(data, capacity * stride);
    slots = new int[2 * capacity];
    for (int partial = 0; partial < size; partial++)
      slots[slot(data, partial * stride)] = partial + 1;
  }

  /** Where the key is, or belongs. */
  private int slot(long[] key, int from) {
    long hash = 0;
    for (int word = 0; word < keyWords; word++) {
      hash = (hash ^ key[from + word]) * MIXER;
      hash ^= hash >>> 32;
    }
    int slot = (int) ((hash * MIXER) >>> 32) & (slots.length - 1);
    while (slots[slot] != 0 && !hasKey(slots[slot] - 1, key, from))
      slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  private boolean hasKey(int partial, long[] key, int from) {
    long difference = 0;
    for (int word = 0; word < keyWords; word++)
      difference |= data[partial * stride + word] ^ key[from + word];
    return difference == 0;
  }
}
