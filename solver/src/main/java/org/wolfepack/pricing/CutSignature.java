package org.wolfepack.pricing;

/**
 * A one-word digest of the states of the dearest cuts that a path can hold at one vertex. From two
 * digests follows a lower bound on the penalty between two paths, without a branch, which rules out
 * nearly all pairs in a dominance test.
 */
public final class CutSignature {
  private static final int MOST_UNITS = 15;

  private final long[] included;
  private final byte[] placeOfBit;
  private final double unit;
  private final long continuing;

  /** The bits whose penalty, in units and rounded down, has this binary digit. */
  private final long ones;

  private final long twos;
  private final long fours;
  private final long eights;

  /**
   * @param possible the state bits that may be set here, which lie in order of falling penalty
   * @param continuingBits those that belong to the same cut as the bit below them
   */
  CutSignature(long[] possible, long[] continuingBits, double[] penaltyOfBit) {
    included = new long[possible.length];
    placeOfBit = new byte[penaltyOfBit.length];
    double[] penalties = new double[Long.SIZE];
    int count = 0;
    long follows = 0;
    for (int word = 0; word < possible.length; word++) {
      for (long bits = possible[word]; bits != 0 && count < Long.SIZE; bits &= bits - 1) {
        int bit = word << 6 | Long.numberOfTrailingZeros(bits);
        included[word] |= 1L << bit;
        follows |= (continuingBits[word] >>> bit & 1) << count;
        placeOfBit[bit] = (byte) count;
        penalties[count++] = penaltyOfBit[bit];
      }
    }
    // The very dearest are capped, so that the rest are told apart more finely.
    unit = penalties[count / 12] > 0 ? penalties[count / 12] / MOST_UNITS : 1;
    long[] digits = new long[4];
    for (int place = 0; place < count; place++) {
      long units = (long) Math.min(MOST_UNITS, penalties[place] / unit);
      for (int digit = 0; digit < digits.length; digit++)
        digits[digit] |= (units >>> digit & 1) << place;
    }
    continuing = follows;
    ones = digits[0];
    twos = digits[1];
    fours = digits[2];
    eights = digits[3];
  }

  public long of(long[] states, int at) {
    long signature = 0;
    for (int word = 0; word < included.length; word++) {
      for (long bits = states[at + word] & included[word]; bits != 0; bits &= bits - 1)
        signature |= 1L << placeOfBit[word << 6 | Long.numberOfTrailingZeros(bits)];
    }
    return signature;
  }

  /** At most the penalty of the cuts that have one of these signature bits. */
  public double penalty(long bits) {
    long lowest = bits & ~(bits << 1 & continuing);
    return unit
        * (Long.bitCount(lowest & ones)
            + 2 * Long.bitCount(lowest & twos)
            + 4 * Long.bitCount(lowest & fours)
            + 8 * Long.bitCount(lowest & eights));
  }
}
