package org.wolfepack.formulation;

import org.wolfepack.numeric.Bits;
import org.wolfepack.parallel.Shared;
import org.wolfepack.problem.Instance;

/** At least {@code vehicles} different routes visit {@code customers}; re-entries do not count. */
public record StrongCapacityCut(int[] customers, int vehicles) implements Shared, RoutingRow {
  @Override
  public double lower() {
    return vehicles;
  }

  @Override
  public Coefficients compile(Instance instance) {
    long[] set = Bits.of(customers, instance.size());
    return route -> Math.min(1, Bits.common(set, route.rowBits()));
  }

  @Override
  public void state(Instance instance, ProofText text) {
    text.word("visitors").set(customers);
  }
}
