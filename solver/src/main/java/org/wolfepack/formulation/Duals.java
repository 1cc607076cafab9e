package org.wolfepack.formulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Prices of the master's rows, each of the sign that its row allows.
 *
 * @param costWeight what a unit of travel costs: 1, or 0 in phase one
 * @param vertices the fleet row's dual at the depot, then each customer's
 * @param prices by position in {@code constraints}
 * @param objective the dual objective: each price times the side of the row that it binds
 */
public record Duals(
    double costWeight,
    double[] vertices,
    List<Constraint> constraints,
    double[] prices,
    double objective) {
  /**
   * A lower bound on every solution of at most {@code maxRoutes} routes. It holds for any duals, so
   * an LP solved only to tolerance cannot cause a wrong prune.
   */
  public double bound(int maxRoutes, double leastReducedCost) {
    return objective + maxRoutes * Math.min(0, leastReducedCost);
  }

  /** The point that is {@code weight} of the way to {@code other}, which has the same rows. */
  public Duals towards(Duals other, double weight) {
    return new Duals(
        costWeight,
        mix(vertices, other.vertices, weight),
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
    return new Duals(costWeight, vertices, rows, carried, objective - dropped);
  }

  /** Without the constraints that pricing can ignore. A {@link PaidCount} also sets the costs. */
  public Duals sparse() {
    int[] priced =
        IntStream.range(0, prices.length)
            .filter(row -> prices[row] != 0 || constraints.get(row) instanceof PaidCount)
            .toArray();
    return new Duals(
        costWeight,
        vertices,
        Arrays.stream(priced).mapToObj(constraints::get).toList(),
        Arrays.stream(priced).mapToDouble(row -> prices[row]).toArray(),
        objective);
  }

  /** The same prices on {@link Constraint#strengthened} rows, which lower no reduced cost. */
  public Duals strengthened() {
    List<Constraint> rows = constraints.stream().map(Constraint::strengthened).toList();
    return new Duals(costWeight, vertices, rows, prices, objective);
  }

  /** What one vehicle type is offered: rows on types become prices of the vertices. */
  public Duals ofType(int type) {
    if (constraints.stream().noneMatch(TypeRow.class::isInstance)) return this;
    double[] own = vertices.clone();
    double[] others = prices.clone();
    for (int row = 0; row < prices.length; row++) {
      if (!(constraints.get(row) instanceof TypeRow bound)) continue;
      if (bound.types().get(type)) own[bound.vertex()] += prices[row];
      others[row] = 0;
    }
    return new Duals(costWeight, own, constraints, others, objective).sparse();
  }

  private static double[] mix(double[] from, double[] to, double weight) {
    double[] mixed = new double[from.length];
    Arrays.setAll(mixed, at -> (1 - weight) * from[at] + weight * to[at]);
    return mixed;
  }
}
