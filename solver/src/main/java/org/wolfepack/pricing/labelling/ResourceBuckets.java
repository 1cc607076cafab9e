package org.wolfepack.pricing.labelling;

import org.wolfepack.pricing.Resource;

/**
 * The buckets of the main {@link Resource} through which labelling advances. One of their borders
 * is half the capacity. Here and in labels, "load" means that resource, even where it is time.
 */
public final class ResourceBuckets {
  private static final int TABLE_BITS = 11;

  public final long capacity;
  public final long half;

  /** The number of levels whose loads are at most {@link #half}. */
  public final int firstHalf;

  public final int count;
  private final long[] lowest;

  /** By load, less its last {@link #shift} bits, the lowest level that it may be in. */
  private final int[] table;

  private final int shift;

  /**
   * With {@code mirrored}, the second half's borders mirror the first's, so two directions can meet
   * at any.
   */
  ResourceBuckets(long capacity, int perHalf, boolean mirrored) {
    this.capacity = capacity;
    half = capacity / 2;
    firstHalf = (int) Math.min(perHalf, half + 1);
    int secondHalf = (int) Math.min(perHalf, capacity - half);
    count = firstHalf + secondHalf;
    lowest = new long[count + 1];
    for (int level = 0; level <= firstHalf; level++) lowest[level] = level * (half + 1) / firstHalf;
    for (int level = 1; level <= secondHalf; level++) {
      lowest[firstHalf + level] =
          mirrored && firstHalf == secondHalf
              ? capacity + 1 - lowest[firstHalf - level]
              : half + 1 + level * (capacity - half) / secondHalf;
    }
    shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(capacity) - TABLE_BITS);
    table = new int[(int) (capacity >> shift) + 1];
    for (int entry = 0, level = 0; entry < table.length; entry++) {
      while (lowest[level + 1] <= (long) entry << shift) level++;
      table[entry] = level;
    }
  }

  public long lowest(int level) {
    return lowest[level];
  }

  long highest(int level) {
    return lowest[level + 1] - 1;
  }

  /** The level of a load between 0 and the capacity. */
  int of(long load) {
    int level = table[(int) (load >> shift)];

    while (lowest[level + 1] <= load) level++;
    return level;
  }

  /** The fewest levels that hold the rest of any route whose other part has passed so many. */
  int meeting(int opposite) {
    return 1 + of(Math.max(0, capacity - lowest[Math.max(1, opposite)]));
  }
}
