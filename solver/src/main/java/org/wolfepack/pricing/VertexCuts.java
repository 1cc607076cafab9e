package org.wolfepack.pricing;

import java.util.Arrays;
import java.util.List;
import org.wolfepack.formulation.Rank1Cut;

/**
 * The states that a path can have at one vertex, packed into a few words. A cut with denominator d
 * has a field of d - 1 bits, of which the lowest s are set in state s, so comparing and adding
 * states are bit operations. The dearest cuts come first, so that sums pass their limit early.
 */
public final class VertexCuts {
  public final CutSignature signature;

  /** How many words the states take here. */
  public final int words;

  /** By position in the list of cuts, where its field starts. */
  final int[] firstBits;

  private final double[] penaltyOfBit;
  private final byte[] mirrorOfBit;
  private final long[] fieldOfBit;

  /** Bits that belong to the same field as the bit below them. */
  private final long[] continuing;

  private final long[] wide;

  /** The fields of the cuts in which the vertex has weight 1, and then their highest bits. */
  private final long[] unitFields;

  private final long[] unitTops;

  /** Its other cuts, each packed as first bit, width and weight. */
  private int[] heavyFields = {};

  /**
   * A cut, what it costs per unit of coefficient, and the id that {@link CutStates} gives its first
   * bit.
   */
  record Charged(Rank1Cut cut, double penalty, int firstId) {
    int width() {
      return cut.denominator() - 1;
    }
  }

  /** Takes the cuts whose state need not be zero here, the dearest first. */
  VertexCuts(int vertex, List<Charged> cuts) {
    firstBits = new int[cuts.size()];
    int next = 0;
    for (int at = 0; at < firstBits.length; at++) {
      int width = cuts.get(at).width();
      if ((next & 63) + width > 64) next = (next | 63) + 1;
      firstBits[at] = next;
      next += width;
    }
    words = (next + 63) >>> 6;
    penaltyOfBit = new double[next];
    mirrorOfBit = new byte[next];
    fieldOfBit = new long[next];
    continuing = new long[words];
    wide = new long[words];
    unitFields = new long[words];
    unitTops = new long[words];
    for (int at = 0; at < firstBits.length; at++) place(vertex, cuts.get(at), firstBits[at]);
    signature =
        new CutSignature(penaltyOfBit, Math.min(next, Long.SIZE), words == 0 ? 0 : continuing[0]);
  }

  private void place(int vertex, Charged charged, int first) {
    int width = charged.width();
    int word = first >>> 6;
    long field = ((1L << width) - 1) << first;
    for (int bit = 0; bit < width; bit++) {
      penaltyOfBit[first + bit] = charged.penalty();
      fieldOfBit[first + bit] = field;
      mirrorOfBit[first + bit] = (byte) ((first + width - 1 - bit) & 63);
    }
    continuing[word] |= field & (field - 1);
    if (width > 1) wide[word] |= field;
    int member = Arrays.binarySearch(charged.cut().customers(), vertex);
    int weight = member < 0 ? 0 : charged.cut().weights()[member];
    if (weight == 1) {
      unitFields[word] |= field;
      unitTops[word] |= Long.highestOneBit(field);
    } else if (weight > 1) {
      heavyFields = Arrays.copyOf(heavyFields, heavyFields.length + 1);
      heavyFields[heavyFields.length - 1] = first << 8 | width << 4 | weight;
    }
  }

  /** The word of the states that the {@link #signature} reads. */
  public long firstWord(long[] states, int at) {
    return words == 0 ? 0 : states[at];
  }

  /** Adds the visit here to the states, and returns the penalty that falls due. */
  public double visit(long[] states, int at) {
    double penalty = 0;
    for (int word = 0; word < words; word++) {
      long fields = unitFields[word];
      long state = states[at + word];
      // Each of these fields gains a bit, and one that was full falls due and starts again.
      long next = state | ((state << 1 | ~continuing[word]) & fields);
      for (long due = state & unitTops[word]; due != 0; due &= due - 1) {
        int bit = word << 6 | Long.numberOfTrailingZeros(due);
        penalty += penaltyOfBit[bit];
        next &= ~fieldOfBit[bit];
      }
      states[at + word] = next;
    }

    for (int packed : heavyFields) {
      int first = packed >>> 8;
      int width = packed >>> 4 & 15;
      int word = at + (first >>> 6);
      long field = ((1L << width) - 1) << first;
      int state = Long.bitCount(states[word] & field) + (packed & 15);
      int due = (width - state) >>> 31;
      penalty += due * penaltyOfBit[first];
      state -= -due & (width + 1);
      states[word] = (states[word] & ~field) | ((1L << state) - 1) << first;
    }
    return penalty;
  }

  /** The penalties of all cuts whose state is ahead of that in {@code others}. */
  public double pending(long[] states, int at, long[] others) {
    double penalty = 0;
    for (int word = 0; word < words; word++) {
      long bits = states[at + word] & ~others[word];
      for (bits &= ~(bits << 1 & continuing[word]); bits != 0; bits &= bits - 1)
        penalty += penaltyOfBit[word << 6 | Long.numberOfTrailingZeros(bits)];
    }
    return penalty;
  }

  /** Writes a path's states, lowered until it dominates another that costs {@code slack} more. */
  public void lowerToDominate(
      long[] states, int at, long[] other, int otherAt, double slack, long[] target, int to) {
    double left = slack;
    for (int word = 0; word < words; word++) {
      long lowered = states[at + word];
      for (long ahead = lowered & ~other[otherAt + word]; ahead != 0; ) {
        int bit = word << 6 | Long.numberOfTrailingZeros(ahead);
        if (penaltyOfBit[bit] <= left) left -= penaltyOfBit[bit];
        else lowered &= ~(ahead & fieldOfBit[bit]);
        ahead &= ~fieldOfBit[bit];
      }
      target[to + word] = lowered;
    }
  }

  /** Reverses each field, so that it overlaps another path's exactly when their sum falls due. */
  public void mirror(long[] states) {
    for (int word = 0; word < words; word++) {
      long mirrored = states[word] & ~wide[word];
      for (long bits = states[word] & wide[word]; bits != 0; bits &= bits - 1) {
        mirrored |= 1L << mirrorOfBit[word << 6 | Long.numberOfTrailingZeros(bits)];
      }
      states[word] = mirrored;
    }
  }

  /**
   * What is left of {@code slack} after paying for each cut in which {@code states} and {@code
   * mask} share a bit; the sum stops once it is negative. With the complement of another label's
   * states as the mask this is the dominance test, and with mirrored states it is the join.
   */
  public double remaining(double slack, long[] states, int at, long[] mask) {
    double left = slack;
    for (int word = 0; word < words; word++) {
      long bits = states[at + word] & mask[word];
      // The shared bits of a field are adjacent; keep the lowest, so that a cut is paid once.
      for (bits &= ~(bits << 1 & continuing[word]); bits != 0; bits &= bits - 1) {
        left -= penaltyOfBit[word << 6 | Long.numberOfTrailingZeros(bits)];
        if (left < 0) return left;
      }
    }
    return left;
  }
}
