package org.wolfepack.io.draft;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The cells on one side of the diagonal of a row-major matrix.
 *
 * @param order every site, as the file lists them
 */
public record Triangle(int[] order, boolean upper) {
  public static List<Triangle> both(int[] order) {
    return List.of(new Triangle(order, true), new Triangle(order, false));
  }

  /** Overwrites a triangle that is all empty or all zeros by the other one, and returns it. */
  public static @Nullable Triangle fillUnused(double[] values, int[] order, IntPredicate isEmpty) {
    if (order.length < 2) return null;
    for (IntPredicate unused : List.of(isEmpty, place -> values[place] == 0)) {
      for (Triangle triangle : both(order)) {
        if (!triangle.all(unused)) continue;
        triangle.mirror(values);
        return triangle;
      }
    }
    return null;
  }

  public boolean all(IntPredicate holdsAt) {
    for (int late = 1; late < order.length; late++) {
      for (int early = 0; early < late; early++) {
        if (!holdsAt.test(place(early, late))) return false;
      }
    }
    return true;
  }

  public boolean contains(int from, int to) {
    for (int site : order) {
      if (site == from || site == to) return upper == (site == from);
    }
    return false;
  }

  public String side() {
    return upper ? "above the diagonal" : "below the diagonal";
  }

  /** How the matrix was read, once this triangle has been filled. */
  public String filledInWords() {
    return "the same both ways, as it has no distances " + side();
  }

  private void mirror(double[] values) {
    for (int late = 1; late < order.length; late++) {
      for (int early = 0; early < late; early++) {
        values[place(early, late)] = values[place(late, early)];
      }
    }
  }

  private int place(int early, int late) {
    return order[upper ? early : late] * order.length + order[upper ? late : early];
  }
}
