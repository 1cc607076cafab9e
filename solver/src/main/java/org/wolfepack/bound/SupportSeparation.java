package org.wolfepack.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.wolfepack.cuts.CapacitySeparator;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;

/** Finds capacity cuts that the master's routes violate. */
final class SupportSeparation {
  /** Large, since the master covers each customer only roughly. */
  private static final double LEAST_VIOLATION = 0.1;

  private static final double CUTS_PER_CUSTOMER = 0.1;
  private static final int FEWEST_CUTS = 10;

  private final Instance instance;
  private final WorkCounter work;

  SupportSeparation(Instance instance, WorkCounter work) {
    this.instance = instance;
    this.work = work;
  }

  /** Violated cuts that are not among {@code present}. */
  List<CapacityCut> find(List<QRouteColumn> support, List<CapacityCut> present) {
    int most = Math.max(FEWEST_CUTS, (int) (CUTS_PER_CUSTOMER * instance.customers()));
    return new CapacitySeparator(instance)
        .separateQuickly(flows(support), most, LEAST_VIOLATION, new CountingTeam()).stream()
            .filter(
                cut ->
                    present.stream()
                        .noneMatch(old -> Arrays.equals(old.customers(), cut.customers())))
            .toList();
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
    return new EdgeFlows(
        flows.keySet().stream().mapToInt(edge -> edge / size).toArray(),
        flows.keySet().stream().mapToInt(edge -> edge % size).toArray(),
        flows.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The calling thread, which counts work and polls the stop between the separator's seeds. */
  private final class CountingTeam implements ThreadTeam {
    @Override
    public int threads() {
      return 1;
    }

    @Override
    public void forEach(int count, IntConsumer body) {
      for (int index = 0; index < count; index++) {
        body.accept(index);
        work.count(25_000 + 15L * instance.size());
      }
    }
  }
}
