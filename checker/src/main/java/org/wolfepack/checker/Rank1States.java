package org.wolfepack.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The weights that a path has gathered in each rank-1 cut. A cut with denominator d has a field of
 * d - 1 bits, of which as many are set, from the lowest, as it has gathered.
 */
final class Rank1States {
  private static final int MOST_CUTS = 20_000;

  private record Field(int word, int shift, long mask, int denominator, long penalty) {}

  private record Gain(RouteSum.Rank1Sum cut, Field field, int weight) {}

  final int words;
  private final int size;
  private final Field[] byBit;
  private final Gain[][] gains;

  /** By vertex and by arc, the fields that remember it; null for an arc that none lists. */
  private final long[][] vertexMemory;

  private final long[] @Nullable [] arcMemory;

  /** The dearest cuts come first, so that sums pass their limits early. */
  Rank1States(Region region, List<ProofStep.PricedRow> rows) {
    Refutation.unless(rows.size() <= MOST_CUTS, "it has too many rank-1 cuts");
    size = region.model().size;
    List<ProofStep.PricedRow> sorted =
        rows.stream().sorted(Comparator.comparingLong(ProofStep.PricedRow::price)).toList();
    List<Field> fields = new ArrayList<>();
    int next = 0;
    long total = 0;
    for (ProofStep.PricedRow row : sorted) {
      total = Math.subtractExact(total, row.price());
      Refutation.unless(
          row.price() <= 0 && total <= PricedArcs.DEAREST, "a rank-1 cut's price is out of range");
      int width = ((RouteSum.Rank1Sum) row.count()).denominator() - 1;
      if (next % 64 + width > 64) next += 64 - next % 64;
      fields.add(
          new Field(
              next / 64, next % 64, ((1L << width) - 1) << next % 64, width + 1, -row.price()));
      next += width;
    }
    words = (next + 63) / 64;
    byBit = new Field[64 * words];
    gains = new Gain[size][0];
    vertexMemory = new long[size][words];
    arcMemory = new long[words == 0 ? 0 : size * size][];
    for (int cut = 0; cut < fields.size(); cut++)
      place((RouteSum.Rank1Sum) sorted.get(cut).count(), fields.get(cut));
  }

  private void place(RouteSum.Rank1Sum cut, Field field) {
    int first = 64 * field.word + field.shift;
    Arrays.fill(byBit, first, first + field.denominator - 1, field);
    for (int at = 0; at < cut.customers().length; at++) {
      Gain[] more =
          Arrays.copyOf(gains[cut.customers()[at]], gains[cut.customers()[at]].length + 1);
      more[more.length - 1] = new Gain(cut, field, cut.weights()[at]);
      gains[cut.customers()[at]] = more;
    }
    cut.memory().stream().forEach(vertex -> vertexMemory[vertex][field.word] |= field.mask);
    for (int at = 0; at < cut.edges().length / 2 * 2; at++) {
      int arc = cut.edges()[at] * size + cut.edges()[at ^ 1];
      if (arcMemory[arc] == null) arcMemory[arc] = new long[words];
      arcMemory[arc][field.word] |= field.mask;
    }
  }

  /** Writes the states that an arc remembers. */
  void carry(long[] source, int at, int tail, int head, long[] target, int to) {
    long[] listed = words == 0 ? null : arcMemory[tail * size + head];
    for (int word = 0; word < words; word++)
      target[to + word] =
          source[at + word]
              & ((vertexMemory[tail][word] & vertexMemory[head][word])
                  | (listed == null ? 0 : listed[word]));
  }

  /**
   * Sets the states of a customer's cuts to what an elementary path over {@code visited} has left
   * in them with full memory, which is valid too. A path that does so at every customer pays in
   * full.
   */
  void recall(int customer, BitSet visited, long[] states, int at) {
    for (Gain gain : gains[customer]) {
      int gathered = 0;
      for (int member = 0; member < gain.cut.customers().length; member++)
        gathered += visited.get(gain.cut.customers()[member]) ? gain.cut.weights()[member] : 0;
      Field field = gain.field;
      states[at + field.word] =
          (states[at + field.word] & ~field.mask)
              | ((1L << gathered % field.denominator) - 1) << field.shift;
    }
  }

  /** Adds a visit to the states, and returns the penalties that fall due. */
  long visit(int customer, long[] states, int at) {
    long due = 0;
    for (Gain gain : gains[customer]) {
      Field field = gain.field;
      int gathered = Long.bitCount(states[at + field.word] & field.mask) + gain.weight;
      if (gathered >= field.denominator) {
        gathered -= field.denominator;
        due += field.penalty;
      }
      states[at + field.word] =
          (states[at + field.word] & ~field.mask) | ((1L << gathered) - 1) << field.shift;
    }
    return due;
  }

  /**
   * {@code slack} less the penalties of cuts in which one path is ahead; it stops once negative.
   */
  long lessAhead(long slack, long[] one, int at, long[] other, int otherAt) {
    long left = slack;
    for (int word = 0; word < words; word++) {
      for (long ahead = one[at + word] & ~other[otherAt + word]; ahead != 0; ) {
        Field field = byBit[64 * word + Long.numberOfTrailingZeros(ahead)];
        left -= field.penalty;
        if (left < 0) return left;
        ahead &= ~field.mask;
      }
    }
    return left;
  }

  /**
   * Turns states into the most that another path may have gathered, if no penalty is to fall due.
   */
  void complement(long[] states, int at) {
    for (int word = 0; word < words; word++) {
      long free = -1;
      for (long held = states[at + word]; held != 0; ) {
        Field field = byBit[64 * word + Long.numberOfTrailingZeros(held)];
        free &= ~field.mask | (field.mask >>> Long.bitCount(held & field.mask));
        held &= ~field.mask;
      }
      states[at + word] = free;
    }
  }
}
