package org.wolfepack.plugin;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * One call of a {@link Pricer}. A column's reduced cost is {@code constant}, plus {@code
 * costWeight} times its cost, less each dual times the column's entry in that row.
 *
 * @param type the pricing problem
 * @param part from 0 to {@code parts - 1}; a bound speaks of this part's columns only
 * @param costWeight 1, or 0 in phase one, which asks whether the node has any solution
 * @param constant the same for every column of the type; it comes from {@link Model#mostColumns}
 * @param duals by row of the model. A dive makes those of rows that are full very negative.
 * @param extraRows the cuts and branching rows whose duals are not 0
 * @param restrictions those of the node, all of which a column must keep to
 * @param stopped true once the result is no longer wanted; a long pricer should then return
 */
public record PricingTask(
    int type,
    int stage,
    int part,
    int parts,
    double costWeight,
    double constant,
    double[] duals,
    List<RowDual> extraRows,
    List<Restriction> restrictions,
    BooleanSupplier stopped) {
  /** A cut or a branching row, and its dual. */
  public record RowDual(ExtraRow row, double dual) {}

  public double reducedCost(Model model, Column column) {
    double reduced = constant + costWeight * model.cost(column);
    Entries entries = model.entries(column);
    for (int at = 0; at < entries.rows().length; at++)
      reduced -= duals[entries.rows()[at]] * entries.values()[at];
    for (RowDual extra : extraRows) reduced -= extra.dual * extra.row.coefficient(column);
    return reduced;
  }

  public boolean allows(Column column) {
    return restrictions.stream().allMatch(restriction -> restriction.allows(column));
  }
}
