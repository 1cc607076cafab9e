package org.wolfepack.heuristic.fleet;

import java.nio.IntBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wolfepack.heuristic.Heuristic;
import org.wolfepack.heuristic.Neighbours;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.CompressedCosts;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Incumbent;
import org.wolfepack.settings.Settings;

/** The primal heuristic of a problem with vehicle types, depots or time. */
public final class FleetSearch implements Heuristic {
  /** About a millisecond, in units of one insertion place tried. */
  private static final long SLICE = 200_000;

  private final Instance instance;
  private final Settings settings;
  private final long seed;
  private final Incumbent incumbent;
  private @Nullable Neighbours neighbours;
  private @Nullable FleetAnnealing annealing;
  private @Nullable FleetAnnealing hinted;
  private @Nullable Hint hint;
  private long steps;
  private double traded = Double.POSITIVE_INFINITY;

  public FleetSearch(Instance instance, Settings settings, long seed, Incumbent incumbent) {
    this.instance = instance;
    this.settings = settings;
    this.seed = seed;
    this.incumbent = incumbent;
  }

  @Override
  public void step(Stop stop) {
    if (instance.customers() == 0 || instance.minRoutes() > instance.maxRoutes()) return;
    FleetAnnealing search = annealing == null ? prepare() : annealing;
    if (search == null) return;
    if (hint != null && hinted != null && ++steps % 3 > 0) {
      search = hinted;
      search.follow(hint);
    }
    Solution shared = incumbent.best();
    if (shared != null) search.adopt(shared);
    long end = search.work() + SLICE;
    while (search.work() < end && !stop.requested()) search.advance();
    Solution own = search.best();
    if (own == null || own.cost() >= traded) return;
    traded = own.cost();
    incumbent.offer(own.routes());
  }

  @Override
  public void take(Hint latest) {
    hint = latest;
  }

  /** Ranks neighbours for one slice; null until all are ranked. */
  private @Nullable FleetAnnealing prepare() {
    if (neighbours == null) neighbours = new Neighbours(CompressedCosts.of(instance));
    for (long work = 0; !neighbours.isComplete(); work += neighbours.rankNext()) {
      if (work > SLICE) return null;
    }
    FleetData data = new FleetData(instance, Objects.requireNonNull(instance.model()));
    annealing = new FleetAnnealing(instance, data, neighbours, settings, seed);
    hinted = new FleetAnnealing(instance, data, neighbours, settings, ~seed);
    return annealing;
  }

  @Override
  public List<int[]> eliteRoutes(int max) {
    if (annealing == null) return List.of();
    Set<IntBuffer> seen = new HashSet<>();
    return annealing.elite().stream()
        .flatMap(solution -> solution.routes().stream())
        .filter(route -> seen.add(IntBuffer.wrap(route)))
        .limit(max)
        .toList();
  }
}
