package org.wolfepack.heuristic;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.CompressedCosts;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Incumbent;
import org.wolfepack.settings.Settings;

/** The primal heuristic of a plain CVRP. */
public final class PrimalSearch implements Heuristic {
  /** About a millisecond, in units of one insertion place tried. */
  private static final long SLICE = 80_000;

  private final Instance instance;
  private final Settings settings;
  private final long seed;
  private final Incumbent incumbent;
  private @Nullable Evolution evolution;
  private @Nullable Solution lastShared;

  /** The cost of the best solution traded, in the evolution's {@link CompressedCosts}. */
  private double offered = Double.POSITIVE_INFINITY;

  private long steps;

  public PrimalSearch(Instance instance, Settings settings, long seed, Incumbent incumbent) {
    this.instance = instance;
    this.settings = settings;
    this.seed = seed;
    this.incumbent = incumbent;
  }

  @Override
  public void step(Stop stop) {
    steps++;
    if (instance.minRoutes() > instance.maxRoutes()) return;
    if (instance.customers() == 0) {
      incumbent.offer(List.of());
      return;
    }
    if (evolution == null) evolution = new Evolution(CompressedCosts.of(instance), settings, seed);
    Evolution search = evolution;
    Solution shared = incumbent.best();
    if (shared != null && !shared.equals(lastShared)) {
      lastShared = shared;
      takeIn(Solution.of(search.instance, shared.routes()), search);
    }
    long end = search.work() + SLICE;
    while (search.work() < end && !stop.requested()) search.advance();
    Solution own = search.best();
    if (own != null && isNews(own)) {
      // Summed as the incumbent sums it, so that it does not come back as someone else's.
      offered = Math.min(own.cost(), Solution.of(search.instance, own.routes()).cost());
      if (own.routes().stream().allMatch(instance::fits)) incumbent.offer(own.routes());
    }
  }

  @Override
  public void take(Hint hint) {
    if (evolution != null) evolution.take(hint);
  }

  public long steps() {
    return steps;
  }

  @Override
  public List<int[]> eliteRoutes(int max) {
    List<int[]> routes = new ArrayList<>();
    if (evolution == null) return routes;
    Set<IntBuffer> seen = new HashSet<>();
    for (Solution solution : evolution.elite()) {
      for (int[] stops : solution.routes()) {
        if (routes.size() >= max) return routes;
        if (seen.add(IntBuffer.wrap(oriented(stops))) && instance.fits(stops)) {
          routes.add(stops.clone());
        }
      }
    }
    return routes;
  }

  private void takeIn(Solution shared, Evolution search) {
    if (!isNews(shared)) return;
    offered = shared.cost();
    search.adopt(shared);
  }

  private boolean isNews(Solution solution) {
    return solution.cost() < offered;
  }

  /** One spelling for a route and its reverse, where they are the same column. */
  private int[] oriented(int[] stops) {
    int last = stops.length - 1;
    if (!instance.isSymmetric() || stops[0] <= stops[last]) return stops;
    int[] reversed = new int[stops.length];
    for (int p = 0; p <= last; p++) reversed[p] = stops[last - p];
    return reversed;
  }
}
