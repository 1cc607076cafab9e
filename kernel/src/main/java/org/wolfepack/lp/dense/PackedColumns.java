package org.wolfepack.lp.dense;

import java.util.Arrays;

/**
 * Columns laid out for multiplying a vector by all of them at once. A word holds four entries, and
 * the first words of all columns come first, then their second words (jagged diagonals). So the
 * loops are long and read memory in order, which makes them several times faster than one loop for
 * each column.
 */
final class PackedColumns {
  /** An entry is a 16-bit place in {@link #table}. */
  private static final int PLACES = 1 << 16;

  private static final int PER_WORD = 4;

  /** A whole coefficient up to this size is packed as so many entries. */
  private static final int MOST_REPEATS = 6;

  /** Stands for a column that has other coefficients. */
  static final long[] UNPACKED = {};

  private long[] words = {};

  /** By diagonal, the columns that reach it. */
  private int[] lengths = {};

  /** Two zeros for padding, then each row's value and its negative. */
  private double[] table = new double[2];

  /** A variable's entries as words, or {@link #UNPACKED}. */
  static long[] pack(Variable variable) {
    int count = variable.ones.length;
    for (double value : variable.otherValues) {
      if (value != Math.rint(value) || Math.abs(value) > MOST_REPEATS) return UNPACKED;
      count += (int) Math.abs(value);
    }
    long[] packed = new long[(count + PER_WORD - 1) / PER_WORD];
    int at = 0;
    int highest = 0;
    for (int row : variable.ones) highest |= put(packed, at++, 2 * row + 2);
    for (int other = 0; other < variable.others.length; other++) {
      double value = variable.otherValues[other];
      for (int left = (int) Math.abs(value); left > 0; left--)
        highest |= put(packed, at++, 2 * variable.others[other] + (value > 0 ? 2 : 3));
    }
    return highest < PLACES ? packed : UNPACKED;
  }

  private static int put(long[] packed, int at, int place) {
    packed[at / PER_WORD] |= (long) place << (Short.SIZE * (at % PER_WORD));
    return place;
  }

  /** Takes the first {@code count} variables, among which those with most words come first. */
  void load(Variable[] variables, int count) {
    lengths = new int[count == 0 ? 0 : variables[0].packed().length];
    int total = 0;
    for (int column = 0; column < count; column++) {
      int length = variables[column].packed().length;
      if (length > 0) lengths[length - 1]++;
      total += length;
    }
    for (int diagonal = lengths.length - 2; diagonal >= 0; diagonal--)
      lengths[diagonal] += lengths[diagonal + 1];
    if (words.length < total) words = new long[2 * total];
    for (int column = 0; column < count; column++) {
      long[] packed = variables[column].packed();
      for (int diagonal = 0, at = column; diagonal < packed.length; at += lengths[diagonal++])
        words[at] = packed[diagonal];
    }
  }

  /** Writes, by column, the product with a vector by row; 0 for one that is not packed. */
  void multiply(double[] byRow, int rows, double[] result, int columns) {
    int held = Math.min(rows, PLACES / 2 - 1);
    if (table.length < 2 * held + 2) table = new double[Integer.highestOneBit(4 * held + 3)];
    for (int row = 0; row < held; row++) {
      table[2 * row + 2] = byRow[row];
      table[2 * row + 3] = -byRow[row];
    }
    Arrays.fill(result, 0, columns, 0);
    int first = 0;
    for (int length : lengths) {
      addDiagonal(words, first, length, table, result);
      first += length;
    }
  }

  private static void addDiagonal(
      long[] words, int first, int length, double[] table, double[] result) {
    // A mask made from the table's length spares the compiler its range checks.
    int mask = table.length - 1;
    for (int column = 0; column < length; column++) {
      long word = words[first + column];
      result[column] +=
          (table[(int) word & mask] + table[(int) (word >>> 16) & mask])
              + (table[(int) (word >>> 32) & mask] + table[(int) (word >>> 48) & mask]);
    }
  }
}
