package org.wolfepack.examples.binpacking;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.ExtraRow;
import org.wolfepack.plugin.Fractional;
import org.wolfepack.plugin.Row;
import org.wolfepack.plugin.RyanFoster;

/** A subset-row cut (Jepsen et al., 2008): at most one bin holds two or more of three items. */
record Triple(int first, int second, int third) implements ExtraRow {
  private static final int MOST_AT_ONCE = 20;
  private static final double LEAST_VIOLATION = 0.1;

  /** The most violated. The values of its three pairs add up to at least the left side of a cut. */
  static List<ExtraRow> violated(Fractional solution, int items) {
    double[][] together = new double[items][items];
    List<RyanFoster.Pair> pairs = RyanFoster.pairs(solution);
    pairs.forEach(pair -> together[pair.one()][pair.other()] = pair.together());
    Map<Triple, Double> violations = new LinkedHashMap<>();
    for (RyanFoster.Pair pair : pairs) {
      for (int third = pair.other() + 1; third < items; third++) {
        double most = pair.together() + together[pair.one()][third] + together[pair.other()][third];
        if (most < 1 + LEAST_VIOLATION) continue;
        Triple triple = new Triple(pair.one(), pair.other(), third);
        double violation = solution.sum(triple::coefficient) - 1;
        if (violation >= LEAST_VIOLATION) violations.put(triple, violation);
      }
    }
    return violations.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MOST_AT_ONCE)
        .<ExtraRow>map(Map.Entry::getKey)
        .toList();
  }

  @Override
  public Row sides() {
    return Row.atMost(1);
  }

  @Override
  public double coefficient(Column bin) {
    return count(bin.items()) >= 2 ? 1 : 0;
  }

  int count(int[] items) {
    int count = 0;
    for (int item : items) count += item == first || item == second || item == third ? 1 : 0;
    return count;
  }
}
