package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.DurationCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.formulation.PathCut;
import org.wolfepack.formulation.QuickestWays;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;

/**
 * Finds cuts that follow from a duration limit; without one it finds none. Threads may share it.
 */
public final class DurationSeparator {
  /** Shortest paths between all vertices take cubic time. */
  private static final int MOST_VERTICES = 400;

  private static final int MOST_CUTS = 20;

  /** The sets tried in one round hold about this many pairs of customers. */
  private static final long PAIRS = 400_000;

  private final Instance instance;
  private final @Nullable QuickestWays ways;
  private final @Nullable RoutesByDuration routes;

  public DurationSeparator(Instance instance) {
    this.instance = instance;
    DurationLimit limit = instance.durationLimit();

    ways = limit == null ? null : new QuickestWays(instance);
    routes =
        limit != null && limit.max() > 0 && instance.size() <= MOST_VERTICES
            ? new RoutesByDuration(instance, limit)
            : null;
  }

  /** The fewest routes that have time for all service and at least this much travel. */
  public int fewestRoutes(double travel) {
    DurationLimit limit = instance.durationLimit();
    if (limit == null || limit.max() == 0) return 0;
    double time = travel + Arrays.stream(limit.serviceTimes()).sum();
    return (int) Math.ceil(time / limit.max() * (1 - Roundoff.ZERO));
  }

  /** False only if no route has time for the arc. */
  public boolean allows(int from, int to) {
    return ways == null || ways.allow(from, to);
  }

  /** What shows that so many routes lack the time for some customers; empty if nothing does. */
  public double[] penalties(int[] customers, int tooFew) {
    return routes == null ? new double[0] : routes.penalties(customers, tooFew);
  }

  /** Sets that need more routes than enter them. */
  public List<CapacityCut> routeCuts(EdgeFlows flows, double minViolation) {
    if (routes == null) return List.of();
    List<TightSets.Entered> sets = new ArrayList<>(new TightSets(instance, flows).beforeRises());
    sets.sort(Comparator.comparingDouble(TightSets.Entered::entries));
    List<CapacityCut> cuts = new ArrayList<>();
    long pairs = 0;
    for (TightSets.Entered set : sets) {
      if (pairs > PAIRS || cuts.size() == MOST_CUTS) break;
      pairs += (long) set.customers().length * set.customers().length;
      int tooFew = Math.max(1, (int) Math.ceil(set.entries() + minViolation) - 1);
      if (penalties(set.customers(), tooFew).length > 0)
        cuts.add(new CapacityCut(set.customers(), tooFew + 1));
    }
    return cuts;
  }

  /**
   * Sets in which more time is spent than their entries bring; {@code arcs} are keyed as flows are.
   */
  public List<DurationCut> timeCuts(Map<Integer, Double> arcs, double minViolation) {
    if (ways == null || routes == null) return List.of();
    record Violated(DurationCut cut, double by) {}
    int size = instance.size();
    EdgeFlows flows = EdgeFlows.of(arcs, size);
    List<int[]> sets = new ArrayList<>(List.of(IntStream.range(1, size).toArray()));
    for (TightSets.Entered set : new TightSets(instance, flows).beforeRises())
      sets.add(set.customers());
    List<Violated> found = new ArrayList<>();
    for (int[] customers : sets) {
      DurationCut cut = DurationCut.of(ways.limit(), customers);
      ArcRow.Weights weights = cut.weights(instance, ways);
      double activity = 0;
      if (instance.isSymmetric()) {
        activity = flows.activity(weights);
      } else {
        for (Map.Entry<Integer, Double> arc : arcs.entrySet())
          activity += arc.getValue() * weights.of(arc.getKey() / size, arc.getKey() % size);
      }
      if (activity <= cut.lower() - minViolation)
        found.add(new Violated(cut, cut.lower() - activity));
    }
    found.sort(Comparator.comparingDouble(violated -> -violated.by()));
    return found.stream().limit(MOST_CUTS / 2).map(Violated::cut).toList();
  }

  /** For a route that takes too long, a cut on as short a part of it as shows that. */
  public PathCut pathCut(int[] stops) {
    int[] path = new int[stops.length + 2];
    System.arraycopy(stops, 0, path, 1, stops.length);
    int first = 0;
    int end = path.length;
    while (ways != null && end - first > 2 && !ways.allow(Arrays.copyOfRange(path, first + 1, end)))
      first++;
    while (ways != null && end - first > 2 && !ways.allow(Arrays.copyOfRange(path, first, end - 1)))
      end--;
    return new PathCut(Arrays.copyOfRange(path, first, end));
  }
}
