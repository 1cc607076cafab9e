package org.wolfepack.plugin;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A column of the master: what one pricing problem has built, such as a bin or a route.
 *
 * @param type its pricing problem, counted from 0
 * @param items what it is made of, in whatever order the model gives meaning to. Columns are equal
 *     only if these are, so sort them where order does not matter. Never write to the array.
 */
public record Column(int type, int[] items) {
  /** A column of the first pricing problem. */
  public static Column of(int... items) {
    return new Column(0, items);
  }

  public boolean contains(int item) {
    for (int own : items) {
      if (own == item) return true;
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Column that && type == that.type && Arrays.equals(items, that.items);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(items) + type;
  }

  @Override
  public String toString() {
    return Arrays.toString(items) + (type == 0 ? "" : " of type " + type);
  }
}
