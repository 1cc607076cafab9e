package org.wolfepack.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The solution of a node's LP: the columns that it uses, and by position how much of each. */
public record Fractional(List<Column> columns, double[] values) {
  /** The sum, over the columns, of each one's value times its weight. */
  public double sum(ToDoubleFunction<Column> weight) {
    double sum = 0;
    for (int at = 0; at < values.length; at++)
      sum += values[at] * weight.applyAsDouble(columns.get(at));
    return sum;
  }

  /** Columns that share no item, taken greedily by value: a start for a rounding heuristic. */
  public List<Column> disjointColumns() {
    List<Column> taken = new ArrayList<>();
    Set<Integer> used = new HashSet<>();
    Comparator<Integer> byValue = Comparator.comparingDouble(at -> -values[at]);
    for (int at : IntStream.range(0, values.length).boxed().sorted(byValue).toList()) {
      List<Integer> items = IntStream.of(columns.get(at).items()).boxed().toList();
      if (!Collections.disjoint(used, items)) continue;
      used.addAll(items);
      taken.add(columns.get(at));
    }
    return taken;
  }

  /** Whether a value is too far from a whole number for rounding to explain it. */
  public static boolean isFractional(double value) {
    return Math.abs(value - Math.rint(value)) > 1e-6;
  }
}
