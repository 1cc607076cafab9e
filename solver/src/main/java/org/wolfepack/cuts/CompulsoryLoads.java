package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.numeric.Bits;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.VehicleType;

/**
 * Finds capacity cuts for what every solution carries: the demands of the customers who must be
 * served and, apart from those, their pickups. Threads may share it.
 */
public final class CompulsoryLoads {
  private final Instance instance;

  /** For each kind of load, a CVRP that has it as its demands. */
  private final List<Instance> views = new ArrayList<>();

  public CompulsoryLoads(Instance instance) {
    this.instance = instance;
    if (!instance.hasOptionalStops()) views.add(instance);
    else addView(Site::demand, instance.capacity());
    long largest = instance.model().largestCapacity();
    if (largest != VehicleType.NO_LIMIT) addView(site -> site.pickup(0), largest);
  }

  private void addView(ToLongFunction<Site> load, long capacity) {
    long[] amounts = new long[instance.size()];
    Arrays.setAll(
        amounts,
        at ->
            at == 0 || instance.isOptional(at)
                ? 0
                : load.applyAsLong(instance.model().sites().get(at)));
    if (LongStream.of(amounts).anyMatch(amount -> amount > 0))
      views.add(
          Instance.cvrp(
              "",
              instance.ids(),
              instance.costs(),
              new Demands(amounts, capacity, 0),
              instance.fleet(),
              null,
              null));
  }

  /** See {@link CapacitySeparator#separate}. */
  public List<CapacityCut> separate(
      EdgeFlows flows, boolean thorough, int maxCuts, double minViolation, ThreadTeam team) {
    Set<BitSet> seen = new HashSet<>();
    List<CapacityCut> cuts = new ArrayList<>();
    for (Instance view : views) {
      for (CapacityCut found :
          new CapacitySeparator(view, thorough).separate(flows, maxCuts, minViolation, team)) {
        // A set of optional stops needs no vehicle at all, and the other kind of load may need
        // more.
        int vehicles = instance.vehiclesFor(found.customers());
        if (vehicles >= found.vehicles() && seen.add(Bits.setOf(found.customers())))
          cuts.add(new CapacityCut(found.customers(), vehicles));
      }
    }
    return cuts;
  }
}
