package org.wolfepack.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.wolfepack.cuts.CapacitySeparator;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.problem.Instance;

/** Finds capacity cuts that the master's routes violate. */
record SupportSeparation(Instance instance, WorkCounter work) {
  /** Large, since the master covers each customer only roughly. */
  private static final double LEAST_VIOLATION = 0.1;

  private static final double CUTS_PER_CUSTOMER = 0.1;
  private static final int FEWEST_CUTS = 10;
  private static final long WORK_PER_SEED = 25_000;

  /** Violated cuts that are not among {@code present}. */
  List<CapacityCut> find(List<QRouteColumn> support, List<CapacityCut> present) {
    int most = Math.max(FEWEST_CUTS, (int) (CUTS_PER_CUSTOMER * instance.customers()));

    List<CapacityCut> cuts =
        new ArrayList<>(
            new CapacitySeparator(instance, false)
                .separate(flows(support), most, LEAST_VIOLATION, this::countEach));
    for (CapacityCut old : present)
      cuts.removeIf(cut -> Arrays.equals(old.customers(), cut.customers()));
    return cuts;
  }

  private EdgeFlows flows(List<QRouteColumn> support) {
    int size = instance.size();
    Map<Integer, Double> flows = new TreeMap<>();
    for (QRouteColumn column : support) {
      int last = 0;
      for (int stop : column.stops) {
        flows.merge(Math.min(last, stop) * size + Math.max(last, stop), column.value, Double::sum);
        last = stop;
      }
      flows.merge(last, column.value, Double::sum);
      work.count(100L * column.stops.length);
    }
    return EdgeFlows.of(flows, size);
  }

  /**
   * A team of the calling thread, which counts work and polls the stop between the separator's
   * seeds.
   */
  private void countEach(int seeds, IntConsumer search) {
    for (int seed = 0; seed < seeds; seed++) {
      search.accept(seed);
      work.count(WORK_PER_SEED + 15L * instance.size());
    }
  }
}
