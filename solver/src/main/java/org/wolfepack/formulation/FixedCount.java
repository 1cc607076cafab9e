package org.wolfepack.formulation;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.wolfepack.master.Inequality;
import org.wolfepack.problem.Instance;

/** A branching decision on the number of routes of {@code types}: all with one fixed cost. */
public record FixedCount(BitSet types, double fixedCost, double lower, double upper)
    implements PaidCount, TypeRow {
  /** The count of the routes that pay this fixed cost, with no limits yet. */
  public static FixedCount of(Instance instance, double fixedCost) {
    BitSet types = new BitSet();
    for (int type = 0; type < instance.typeCount(); type++)
      types.set(type, instance.ofType(type).fixedCost() == fixedCost);
    return new FixedCount(types, fixedCost, 0, Double.POSITIVE_INFINITY);
  }

  /** By fixed cost, the tightest limits that {@code rows} put on its count. */
  public static NavigableMap<Double, FixedCount> limits(List<? extends Inequality> rows) {
    NavigableMap<Double, FixedCount> limits = new TreeMap<>();
    for (Inequality row : rows) {
      if (!(row instanceof FixedCount count)) continue;
      FixedCount known = limits.getOrDefault(count.fixedCost, count);
      limits.put(
          count.fixedCost,
          new FixedCount(
              count.types,
              count.fixedCost,
              Math.max(0, Math.max(known.lower, count.lower)),
              Math.min(known.upper, count.upper)));
    }
    return limits;
  }

  @Override
  public int vertex() {
    return 0;
  }

  @Override
  public Coefficients compile(Instance instance) {
    return TypeRow.super.compile(instance);
  }

  /** For an instance of one type, as the edge formulation has. */
  @Override
  public Weights weights(Instance instance) {
    return (from, to) -> to == 0 ? 1 : 0;
  }
}
