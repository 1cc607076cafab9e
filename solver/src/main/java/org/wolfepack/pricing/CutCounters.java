package org.wolfepack.pricing;

import java.util.Arrays;
import java.util.List;
import org.wolfepack.formulation.Rank1Cut;

/**
 * The penalties of full-memory rank-1 cuts on elementary routes, where the order of visits does not
 * matter. Each cut has a four-bit counter, so one addition serves sixteen cuts.
 */
public final class CutCounters {
  /** A counter starts so that its top bit is set once the cut's denominator is reached. */
  private static final int DUE = 8;

  private static final long TOP_BITS = 0x8888_8888_8888_8888L;

  private final int words;
  private final long[] start;

  /** By word and vertex. */
  private final long[][] weights;

  /** By cut and the low three bits of a counter that is due. */
  private final double[] penalties;

  /** Each cut must be one that it {@link #takes}, and costs its penalty per unit of coefficient. */
  public CutCounters(int size, List<Rank1Cut> cuts, double[] unitPenalties) {
    words = (cuts.size() + 15) / 16;
    start = new long[words];
    weights = new long[words][size];
    penalties = new double[cuts.size() * DUE];
    for (int index = 0; index < cuts.size(); index++) {
      Rank1Cut cut = cuts.get(index);
      int shift = 4 * (index % 16);
      start[index / 16] |= (long) (DUE - cut.denominator()) << shift;
      for (int at = 0; at < cut.customers().length; at++)
        weights[index / 16][cut.customers()[at]] |= (long) cut.weights()[at] << shift;
      for (int beyond = 0; beyond < DUE; beyond++) {
        int coefficient = 1 + beyond / cut.denominator();
        penalties[index * DUE + beyond] = coefficient * unitPenalties[index];
      }
    }
  }

  public static boolean takes(Rank1Cut cut) {
    return cut.memory().full()
        && cut.denominator() <= DUE
        && Arrays.stream(cut.weights()).sum() < DUE + cut.denominator();
  }

  /** The penalty of the route whose stops lie between two indices. */
  public double penalty(char[] stops, int first, int end) {
    double penalty = 0;
    for (int word = 0; word < words; word++) {
      long[] weight = weights[word];
      long counters = start[word];
      for (int at = first; at < end; at++) counters += weight[stops[at]];
      for (long due = counters & TOP_BITS; due != 0; due &= due - 1) {
        int shift = Long.numberOfTrailingZeros(due) - 3;
        penalty += penalties[(word * 16 + shift / 4) * DUE + (int) (counters >>> shift & 7)];
      }
    }
    return penalty;
  }
}
