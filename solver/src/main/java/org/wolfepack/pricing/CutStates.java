package org.wolfepack.pricing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.Rank1Cut;

/**
 * The states of many rank-1 cuts along a path, packed into a few words. A cut with denominator d
 * has a field of d - 1 bits, of which the lowest s are set in state s, so comparing and adding
 * states are bit operations. The dearest cuts come first, so that sums pass their limit early.
 */
public final class CutStates {
  private final int words;
  private final @Nullable CutSignature[] signatures;
  private final double[] penaltyOfBit;
  private final byte[] mirrorOfBit;

  /** Bits that belong to the same field as the bit below them. */
  private final long[] continuing;

  private final long[] wide;
  private final long[] vertexMemory;
  private final long[] @Nullable [] edgeMemory;

  /** By vertex, the fields of the cuts whose state need not be zero there. */
  private final long[] possible;

  /** By vertex, the fields of the cuts in which it has weight 1, and then their highest bits. */
  private final long[] unitFields;

  private final long[] unitTops;
  private final long[] fieldOfBit;

  /** By vertex, its other cuts, each packed as first bit, width and weight. */
  private final int[][] heavyFields;

  /** Each cut costs its (positive) penalty per unit of coefficient. */
  public CutStates(int size, List<Rank1Cut> cuts, double[] penalties) {
    List<Integer> order =
        IntStream.range(0, cuts.size())
            .boxed()
            .sorted(Comparator.comparingDouble(cut -> -penalties[cut]))
            .toList();
    int[] firstBit = new int[cuts.size()];
    int next = 0;
    for (int cut : order) {
      int width = cuts.get(cut).denominator() - 1;
      if ((next & 63) + width > 64) next = (next | 63) + 1;
      firstBit[cut] = next;
      next += width;
    }
    words = (next + 63) >>> 6;
    signatures = new CutSignature[size];
    penaltyOfBit = new double[words * 64];
    mirrorOfBit = new byte[words * 64];
    continuing = new long[words];
    wide = new long[words];
    vertexMemory = new long[size * words];
    edgeMemory = new long[size][];
    possible = new long[size * words];
    unitFields = new long[size * words];
    unitTops = new long[size * words];
    fieldOfBit = new long[words * 64];
    heavyFields = new int[size][0];
    for (int cut : order) place(size, cuts.get(cut), firstBit[cut], penalties[cut]);
  }

  private void place(int size, Rank1Cut cut, int first, double penalty) {
    int width = cut.denominator() - 1;
    int word = first >>> 6;
    long field = ((1L << width) - 1) << first;
    for (int bit = 0; bit < width; bit++) {
      penaltyOfBit[first + bit] = penalty;
      fieldOfBit[first + bit] = field;
      mirrorOfBit[first + bit] = (byte) ((first + width - 1 - bit) & 63);
    }
    continuing[word] |= field & (field - 1);
    if (width > 1) wide[word] |= field;
    for (int at = 0; at < cut.customers().length; at++) {
      int customer = cut.customers()[at];
      possible[customer * words + word] |= field;
      if (cut.weights()[at] == 1) {
        unitFields[customer * words + word] |= field;
        unitTops[customer * words + word] |= Long.highestOneBit(field);
      } else {
        int[] fields = Arrays.copyOf(heavyFields[customer], heavyFields[customer].length + 1);
        fields[fields.length - 1] = first << 8 | width << 4 | cut.weights()[at];
        heavyFields[customer] = fields;
      }
    }
    CutMemory memory = cut.memory();
    for (int vertex = 1; memory.full() && vertex < size; vertex++)
      vertexMemory[vertex * words + word] |= field;
    for (int vertex : memory.vertices()) vertexMemory[vertex * words + word] |= field;
    for (int edge : memory.edges()) {
      rememberArc(size, edge >>> 16, edge & 0xffff, word, field);
      rememberArc(size, edge & 0xffff, edge >>> 16, word, field);
    }
  }

  private void rememberArc(int size, int from, int to, int word, long field) {
    if (edgeMemory[to] == null) edgeMemory[to] = new long[size * words];
    edgeMemory[to][from * words + word] |= field;
    possible[to * words + word] |= field;
  }

  public int words() {
    return words;
  }

  /** Any thread may ask. */
  public CutSignature signatureAt(int vertex) {
    CutSignature known = signatures[vertex];
    if (known == null) signatures[vertex] = known = newSignature(vertex);
    return known;
  }

  private CutSignature newSignature(int vertex) {
    long[] held = new long[words];
    for (int word = 0; word < words; word++)
      held[word] = possible[vertex * words + word] | vertexMemory[vertex * words + word];
    return new CutSignature(held, continuing, penaltyOfBit);
  }

  /** Writes the states that remain of {@code source}'s after driving from one vertex to another. */
  public void carry(int from, int to, long[] source, int sourceAt, long[] target, int targetAt) {
    long[] edges = edgeMemory[to];
    for (int word = 0; word < words; word++) {
      long kept = vertexMemory[from * words + word] & vertexMemory[to * words + word];
      if (edges != null) kept |= edges[from * words + word];
      target[targetAt + word] = source[sourceAt + word] & kept;
    }
  }

  /** Adds a visit to the states, and returns the penalty that falls due. */
  public double visit(int vertex, long[] states, int at) {
    double penalty = 0;
    for (int word = 0; word < words; word++) {
      long fields = unitFields[vertex * words + word];
      long state = states[at + word];
      // Each of these fields gains a bit, and one that was full falls due and starts again.
      long next = state | ((state << 1 | ~continuing[word]) & fields);
      for (long due = state & unitTops[vertex * words + word]; due != 0; due &= due - 1) {
        int bit = word << 6 | Long.numberOfTrailingZeros(due);
        penalty += penaltyOfBit[bit];
        next &= ~fieldOfBit[bit];
      }
      states[at + word] = next;
    }

    for (int packed : heavyFields[vertex]) {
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

  /** The penalties of all cuts whose state is not zero. */
  public double pending(long[] states, int at) {
    double penalty = 0;
    for (int word = 0; word < words; word++) {
      for (long bits = states[at + word] & ~continuing[word]; bits != 0; bits &= bits - 1) {
        penalty += penaltyOfBit[word << 6 | Long.numberOfTrailingZeros(bits)];
      }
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
