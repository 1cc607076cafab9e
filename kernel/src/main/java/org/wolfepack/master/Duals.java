package org.wolfepack.master;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Prices of the master's rows, each of the sign that its row allows.
 *
 * @param costWeight what a unit of cost counts: 1, or 0 in phase one
 * @param base by row of the {@link Formulation}, from row 0 on
 * @param prices by position in {@code constraints}
 * @param objective the dual objective: each price times the side of the row that it binds
 */
public record Duals(
    double costWeight,
    double[] base,
    List<Constraint> constraints,
    double[] prices,
    double objective) {
  /**
   * A lower bound on every solution of at most {@code maxColumns} columns. It holds for any duals,
   * so an LP solved only to tolerance cannot cause a wrong prune.
   */
  public double bound(int maxColumns, double leastReducedCost) {
    return objective + maxColumns * Math.min(0, leastReducedCost);
  }

  /**
   * With less of a positive price for row 0, whose lower side is {@code minColumns}. Every reduced
   * cost rises by as much.
   */
  Duals lowering(double less, int minColumns) {
    double[] lowered = base.clone();
    lowered[0] -= less;
    return new Duals(costWeight, lowered, constraints, prices, objective - less * minColumns);
  }

  /** The point that is {@code weight} of the way to {@code other}, which has the same rows. */
  public Duals towards(Duals other, double weight) {
    return new Duals(
        costWeight,
        mix(base, other.base, weight),
        constraints,
        mix(prices, other.prices, weight),
        objective + weight * (other.objective - objective));
  }

  /** The same prices on other rows: none for new rows, and those of missing rows dropped. */
  public Duals onRows(List<Constraint> rows) {
    Map<Constraint, Double> old = new HashMap<>();
    for (int row = 0; row < prices.length; row++)
      old.merge(constraints.get(row), prices[row], Double::sum);
    double[] carried = new double[rows.size()];
    for (int row = 0; row < carried.length; row++)
      carried[row] = Objects.requireNonNullElse(old.remove(rows.get(row)), 0.0);
    double dropped = 0;
    for (Constraint constraint : constraints) {
      double price = Objects.requireNonNullElse(old.remove(constraint), 0.0);
      if (price != 0) dropped += price * (price > 0 ? constraint.lower() : constraint.upper());
    }
    return new Duals(costWeight, base, rows, carried, objective - dropped);
  }

  /** Without the constraints that pricing can ignore. */
  public Duals sparse() {
    int[] priced =
        IntStream.range(0, prices.length)
            .filter(row -> prices[row] != 0 || constraints.get(row).setsCosts())
            .toArray();
    return new Duals(
        costWeight,
        base,
        Arrays.stream(priced).mapToObj(constraints::get).toList(),
        Arrays.stream(priced).mapToDouble(row -> prices[row]).toArray(),
        objective);
  }

  private static double[] mix(double[] from, double[] to, double weight) {
    double[] mixed = new double[from.length];
    Arrays.setAll(mixed, at -> (1 - weight) * from[at] + weight * to[at]);
    return mixed;
  }
}
