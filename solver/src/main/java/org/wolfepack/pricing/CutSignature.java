package org.wolfepack.pricing;

/**
 * From the first word of two paths' states at one vertex, which holds the dearest cuts, follows a
 * lower bound on the penalty between the paths. It takes no branch, and rules out nearly all pairs
 * in a dominance test.
 */
public final class CutSignature {
  private static final int MOST_UNITS = 15;

  private final double unit;
  private final long continuing;

  /** The bits whose penalty, in units and rounded down, has this binary digit. */
  private final long ones;

  private final long twos;
  private final long fours;
  private final long eights;

  /**
   * @param penalties of the first {@code count} bits, falling
   * @param continuing the bits that belong to the same cut as the bit below them
   */
  CutSignature(double[] penalties, int count, long continuing) {
    this.continuing = continuing;
    // The very dearest are capped, so that the rest are told apart more finely.
    unit = count > 0 && penalties[count / 12] > 0 ? penalties[count / 12] / MOST_UNITS : 1;
    long[] digits = new long[4];
    for (int bit = 0; bit < count; bit++) {
      long units = (long) Math.min(MOST_UNITS, penalties[bit] / unit);
      for (int digit = 0; digit < digits.length; digit++)
        digits[digit] |= (units >>> digit & 1) << bit;
    }
    ones = digits[0];
    twos = digits[1];
    fours = digits[2];
    eights = digits[3];
  }

  /** At most the penalty of the cuts that have one of these bits. */
  public double penalty(long bits) {
    long lowest = bits & ~(bits << 1 & continuing);
    return unit
        * (Long.bitCount(lowest & ones)
            + 2 * Long.bitCount(lowest & twos)
            + 4 * Long.bitCount(lowest & fours)
            + 8 * Long.bitCount(lowest & eights));
  }
}
