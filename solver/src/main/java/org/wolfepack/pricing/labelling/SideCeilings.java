package org.wolfepack.pricing.labelling;

import java.util.Arrays;

/**
 * For labels with one side resource: by its amount, the cost from which a path that arrives at a
 * customer is dominated, whatever it remembers. Most arcs are long and bring only such paths, which
 * are then refused before they are extended.
 */
final class SideCeilings {
  private static final int GRADE_BITS = 8;

  private final int shift;
  private final long lowest;

  /**
   * By amount, less its last {@link #shift} bits. The last is for all amounts that are too great.
   */
  private final double[] byGrade;

  /** They hold for paths of at least this load. */
  private long heaviest;

  /** For a customer at which the resource lies between these amounts. */
  SideCeilings(long lowest, long highest) {
    this.lowest = lowest;
    long range = Math.max(0, highest - lowest);
    shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(range) - GRADE_BITS);
    byGrade = new double[(int) (range >> shift) + 2];
    Arrays.fill(byGrade, Double.POSITIVE_INFINITY);
    byGrade[byGrade.length - 1] = Double.NEGATIVE_INFINITY;
  }

  /** Takes a label that dominates all paths of no less load, amount and cost. */
  void lower(long load, long amount, double cost) {
    heaviest = Math.max(heaviest, load);
    for (int grade = (int) ((amount - lowest + (1L << shift) - 1) >> shift);
        cost < byGrade[grade];
        grade++) byGrade[grade] = cost;
  }

  boolean holdFrom(long load) {
    return load >= heaviest;
  }

  double at(long amount) {
    return byGrade[(int) Math.min(byGrade.length - 1L, Math.max(0, amount - lowest) >> shift)];
  }
}
