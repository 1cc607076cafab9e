package org.wolfepack.formulation;

import java.util.List;
import org.wolfepack.master.Constraint;
import org.wolfepack.numeric.Bits;
import org.wolfepack.parallel.Shared;
import org.wolfepack.problem.Instance;

/**
 * A rounded capacity cut: routes enter {@code customers} at least {@code vehicles} times.
 *
 * @param customers in ascending order
 */
public record CapacityCut(int[] customers, int vehicles) implements Shared, RoutingRow, EntryRow {
  /** While some cut is violated by this much, the bound may stand still and then leap. */
  public static final double DEEP_VIOLATION = 0.15;

  @Override
  public List<int[]> sets() {
    return List.of(customers);
  }

  @Override
  public double lower() {
    return vehicles;
  }

  @Override
  public Coefficients compile(Instance instance) {
    long[] set = Bits.of(customers, instance.size());
    return route -> {
      if (Bits.common(set, route.rowBits()) == 0) return 0;
      int entries = 0;
      long wasInside = 0;
      for (int stop : route.items()) {
        long inside = set[stop >>> 6] >>> stop & 1;
        entries += (int) (inside & ~wasInside);
        wasInside = inside;
      }
      return entries;
    };
  }

  @Override
  public Constraint strengthened() {
    return new StrongCapacityCut(customers, vehicles);
  }

  @Override
  public void state(Instance instance, ProofText text) {
    text.word("entries").set(customers);
  }
}
