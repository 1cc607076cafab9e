package org.wolfepack.node;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.wolfepack.heuristic.PrimalSearch;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Technique;

/** Runs the primal heuristic for one process: on idle threads, and when the search asks for it. */
final class Primal {
  private static final int ELITE_ROUTES = 500;

  private final Workplace workplace;
  private final Incumbent incumbent;
  private final Statistics statistics;

  /** Last in, first out, so that one search goes deep when few threads are idle. */
  private final Deque<PrimalSearch> idle = new ArrayDeque<>();

  private final AtomicLong steps = new AtomicLong();
  private int searches;

  Primal(Workplace workplace, Incumbent incumbent, Statistics statistics) {
    this.workplace = workplace;
    this.incumbent = incumbent;
    this.statistics = statistics;
  }

  boolean isOn() {
    return workplace.settings().uses(Technique.HEURISTIC) && workplace.instance().customers() > 0;
  }

  /** Does about a millisecond's work. */
  void step(Stop stop) {
    PrimalSearch search = borrow();
    long start = System.nanoTime();
    search.step(stop);
    statistics.charge(Phase.HEURISTIC, System.nanoTime() - start);
    steps.incrementAndGet();
    giveBack(search);
  }

  /** Works until all threads together have done this many steps, scaled by the effort setting. */
  void catchUp(double target, Stop stop) {
    double scaled = target * workplace.settings().real(EngineTunables.HEURISTIC_EFFORT);
    while (isOn() && steps.get() < scaled) {
      stop.check();
      step(stop);
    }
  }

  /** Routes of good solutions, as columns. */
  List<int[]> eliteRoutes() {
    if (!isOn()) return List.of();
    PrimalSearch search = borrow();
    List<int[]> routes = search.eliteRoutes(ELITE_ROUTES);
    giveBack(search);
    return routes;
  }

  private synchronized PrimalSearch borrow() {
    if (!idle.isEmpty()) return idle.pop();
    return new PrimalSearch(
        workplace.instance(),
        workplace.settings(),
        workplace.settings().seed() * 1009 + searches++,
        incumbent);
  }

  private synchronized void giveBack(PrimalSearch search) {
    idle.push(search);
  }
}
