package org.wolfepack.pricing.labelling;

import java.util.Arrays;

/**
 * A label's side resources, each rounded down to a few bits and all packed in one word. One
 * subtraction then rules out nearly every label that uses more of any of them.
 */
final class Grades {
  static final Grades NONE = new Grades(new int[0], new long[0], 0);

  private static final int MOST_RESOURCES = 8;
  private static final int WIDEST = 16;

  /** Where a label holds its word. */
  final int field;

  /**
   * The top bit of each grade, which is kept clear to catch a borrow. It is 0 if there are none.
   */
  private final long guards;

  private final int[] fields;
  private final int[] shifts;
  private final int width;

  /** For the resources in these fields of a label, which stay within these capacities. */
  Grades(int[] fields, long[] capacities, int field) {
    this.field = field;
    this.fields = Arrays.copyOf(fields, Math.min(fields.length, MOST_RESOURCES));
    width = Math.min(WIDEST, Long.SIZE / Math.max(1, this.fields.length));
    shifts = new int[this.fields.length];
    long tops = 0;
    for (int at = 0; at < shifts.length; at++) {
      shifts[at] = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(capacities[at]) - (width - 1));
      tops |= 1L << (width * at + width - 1);
    }
    guards = tops;
  }

  boolean exist() {
    return guards != 0;
  }

  /** Writes the word of a label that has its amounts. */
  void write(long[] label, int at) {
    long word = 0;
    for (int side = 0; side < fields.length; side++) word |= grade(side, label[at + fields[side]]);
    label[at + field] = word;
  }

  /** The word of a label, or 0. */
  long read(long[] label, int at) {
    return exist() ? label[at + field] : 0;
  }

  /** The word of some amounts, by resource. */
  long of(long[] amounts) {
    long word = 0;
    for (int side = 0; side < fields.length; side++) word |= grade(side, amounts[side]);
    return word;
  }

  /** The word of one amount. */
  long grade(int side, long amount) {
    return Math.min((1L << (width - 1)) - 1, Math.max(0, amount) >> shifts[side]) << (width * side);
  }

  /** False only if the one has more of some resource than the other. */
  boolean mayBeWithin(long one, long other) {
    return (((other | guards) - one) & guards) == guards;
  }

  /** The resources that have a grade. */
  int count() {
    return fields.length;
  }

  /** One resource's grade in a word. */
  int in(long word, int side) {
    return (int) (word >>> (width * side)) & ((1 << (width - 1)) - 1);
  }
}
