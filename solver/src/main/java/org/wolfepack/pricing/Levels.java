package org.wolfepack.pricing;

import org.wolfepack.problem.Instance;

/** The load buckets through which labelling advances. One of their borders is half the capacity. */
final class Levels {
  final long capacity;
  final long half;

  /** The number of levels whose loads are at most {@link #half}. */
  final int firstHalf;

  final int count;
  private final long[] lowest;
  private final double perLoad;

  Levels(Instance instance, int perHalf) {
    capacity = capacity(instance);
    half = capacity / 2;
    firstHalf = (int) Math.min(perHalf, half + 1);
    int secondHalf = (int) Math.min(perHalf, capacity - half);
    count = firstHalf + secondHalf;
    lowest = new long[count + 1];
    for (int level = 0; level <= firstHalf; level++) lowest[level] = level * (half + 1) / firstHalf;
    for (int level = 1; level <= secondHalf; level++) {
      lowest[firstHalf + level] = half + 1 + level * (capacity - half) / secondHalf;
    }
    perLoad = count / (capacity + 1.0);
  }

  /** The most that a route can carry. */
  static long capacity(Instance instance) {
    return Math.min(instance.capacity(), instance.totalDemand());
  }

  long lowest(int level) {
    return lowest[level];
  }

  long highest(int level) {
    return lowest[level + 1] - 1;
  }

  /** The level of a load between 0 and the capacity. */
  int of(long load) {
    int level = Math.min(count - 1, (int) (load * perLoad));
    while (lowest[level] > load) level--;
    while (lowest[level + 1] <= load) level++;
    return level;
  }
}
