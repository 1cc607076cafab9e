package org.wolfepack.pricing.labelling;

import java.util.Arrays;

/**
 * Tells for a block of 64 labels at once which of them use more of some side resource than a given
 * amount. Each resource's range among the labels is split into bands, and a word for each band
 * holds the labels above it.
 */
final class GradeIndex {
  private static final int BAND_BITS = 5;
  private static final int BANDS = 1 << BAND_BITS;
  private static final int SCALE_BITS = 16;

  private final Grades grades;
  private final int resources;

  /** By resource, the least grade, and the bands to a grade in fixed point. */
  private final int[] least;

  private final int[] scales;

  /** By block, resource and band. */
  private long[] above = {};

  GradeIndex(Grades grades) {
    this.grades = grades;
    resources = grades.count();
    least = new int[resources];
    scales = new int[resources];
  }

  /** Takes the first so many words of {@link Grades}. */
  void index(long[] words, int size) {
    int length = (size + Long.SIZE - 1) / Long.SIZE * resources * BANDS;
    if (above.length < length) above = new long[2 * length];
    Arrays.fill(above, 0, length, 0);
    for (int resource = 0; resource < resources; resource++) {
      measure(resource, words, size);
      for (int entry = 0; entry < size; entry++)
        above[entry / Long.SIZE * resources * BANDS + place(resource, words[entry])] |= 1L << entry;
    }
    for (int table = 0; table < length; table += BANDS) {
      long higher = 0;
      for (int at = table + BANDS - 1; at >= table; at--) {
        long own = above[at];
        above[at] = higher;
        higher |= own;
      }
    }
  }

  private void measure(int resource, long[] words, int size) {
    int low = Integer.MAX_VALUE;
    int high = 0;
    for (int entry = 0; entry < size; entry++) {
      low = Math.min(low, grades.in(words[entry], resource));
      high = Math.max(high, grades.in(words[entry], resource));
    }
    least[resource] = low;
    scales[resource] = (BANDS << SCALE_BITS) / Math.max(1, high - low + 1);
  }

  /** Where a word's band stands within a block's tables. */
  private int place(int resource, long word) {
    long band =
        (Math.max(0L, grades.in(word, resource) - least[resource]) * scales[resource])
            >> SCALE_BITS;
    return resource * BANDS + (int) Math.min(BANDS - 1, band);
  }

  /** A word's bands, a byte for each resource. */
  long bands(long word) {
    long bands = 0;
    for (int resource = 0; resource < resources; resource++)
      bands |= (long) place(resource, word) << (Byte.SIZE * resource);
    return bands;
  }

  /**
   * Some of a block's labels that use more of some resource than the word with these {@link
   * #bands}.
   */
  long exceeding(int block, long bands) {
    long entries = 0;
    int tables = block * resources * BANDS;
    for (int resource = 0; resource < resources; resource++)
      entries |= above[tables + (int) (bands >>> (Byte.SIZE * resource) & 0xff)];
    return entries;
  }
}
