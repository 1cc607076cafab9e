package org.wolfepack.node;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.formulation.Walks;
import org.wolfepack.heuristic.PrimalSearch;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Help;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Route;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Technique;

/** Runs the primal heuristic for one process: on idle threads, and when the search asks for it. */
final class PrimalHeuristics {
  private static final int ELITE_ROUTES = 500;
  private static final double WORK_PER_EARLY_STEP = 120_000;
  private static final double WORK_PER_TREE_STEP = 1_500_000;
  private static final double WORK_PER_LATE_STEP = 800_000;

  /**
   * For so long the JIT compiler has more use for an idle core than a search that has had its due.
   */
  private static final long WARM_UP_NANOS = 5_000_000_000L;

  /** Steps: one for so many vertices, and one for so many triples of them before each stage. */
  private static final double VERTICES_PER_FIRST_STEP = 20;

  private static final double TRIPLES_PER_EAGER_STEP = 400;
  private static final double TRIPLES_PER_MATURE_STEP = 4000;

  /** Beyond this size, mature steps grow only with its square. */
  private static final int MATURE_SIZE = 80;

  /**
   * With windows or types, eager steps end at so many times those that found the best solution, and
   * so many more.
   */
  private static final int PATIENCE = 4;

  private static final int LEAST_PATIENCE = 100;

  /** However small such an instance is, a search that keeps improving may take so many. */
  private static final int SMALL_EAGER_STEPS = 1000;

  /**
   * From this size on, the exact search is far from a proof, and the eager share grows up to so
   * many times.
   */
  private static final double LARGE = 200;

  private static final double MOST_SHARE = 8;

  /** The first solution may take a step for so many pairs of vertices. */
  private static final double PAIRS_PER_FIRST_STEP = 400;

  private final long opened = Clock.nanos();

  private final RoutingContext compute;
  private final RouteIncumbent incumbent;
  private final Statistics statistics;

  /** A search, and the order in which it was begun. */
  private record NumberedSearch(int number, PrimalSearch search) {}

  /** The first comes first, so that one search goes deep. */
  private final Queue<NumberedSearch> idle =
      new PriorityQueue<>(Comparator.comparingInt(NumberedSearch::number));

  /** Those of the first search alone; the others only add breadth. */
  private final AtomicLong steps = new AtomicLong();

  /** The work of the nodes that it has accompanied. */
  private final AtomicLong accompanied = new AtomicLong();

  /** The steps that had been taken when the cutoff last fell, and that cutoff. */
  private volatile long lastGain;

  private volatile double lastCutoff = Double.POSITIVE_INFINITY;

  private final AtomicBoolean dedicated = new AtomicBoolean();
  private volatile boolean hasSolution;
  private volatile boolean rootRunning;
  private volatile double due;
  private volatile PrimalSearch.@Nullable Hint hint;
  private volatile Help help = Help.NONE;
  private int searches;

  PrimalHeuristics(RoutingContext compute, RouteIncumbent incumbent, Statistics statistics) {
    this.compute = compute;
    this.incumbent = incumbent;
    this.statistics = statistics;
  }

  boolean isOn() {
    return compute.settings().uses(Technique.HEURISTIC) && compute.instance().customers() > 0;
  }

  /** Finds a first solution, before anything else can take the time. */
  void start(Stop stop) {
    double size = compute.instance().size();
    catchUp(size / VERTICES_PER_FIRST_STEP, stop);
    for (int step = 0;
        isOn() && lacksSolution() && step < scaled(size * size / PAIRS_PER_FIRST_STEP);
        step++) {
      stop.check();
      step(stop);
    }
  }

  /** Gives the heuristic its share of the root's work: on an idle thread, or else on this one. */
  void takeTurn(long exactWork, Stop stop) {
    if (isPlain()) keepUp(Math.min(eagerSteps(), exactWork / WORK_PER_EARLY_STEP), stop);
  }

  /**
   * The same with windows or types, for more work of any node, since the root may be split early.
   */
  void accompany(long moreWork, Stop stop) {
    if (isPlain()) return;
    double work = (double) accompanied.addAndGet(moreWork);

    double eager = Math.min(eagerSteps(), eagerShare() * work / WORK_PER_EARLY_STEP);
    // With no solution nothing can be pruned or fixed.
    keepUp(
        Math.max(eager, work / (lacksSolution() ? 2 * WORK_PER_EARLY_STEP : WORK_PER_TREE_STEP)),
        stop);
  }

  /**
   * One that an upper bound rules out still shows that the search needs no more time to find any.
   */
  private boolean lacksSolution() {
    return !hasSolution && incumbent.best() == null;
  }

  private double eagerShare() {
    return Math.min(MOST_SHARE, Math.max(1, Math.pow(compute.instance().size() / LARGE, 3)));
  }

  private void keepUp(double target, Stop stop) {
    due = target;
    if (compute.team().threads() == 1 && help.threadsPerNode() < 1) catchUp(target, stop);
  }

  private boolean isPlain() {
    return compute.instance().dependsOnLoadAndCostAlone();
  }

  /** Shows the heuristic where the relaxation's optimum lies. */
  void suggest(FractionalSolution solution) {
    hint =
        new PrimalSearch.Hint(
            solution.columns().stream().map(Walks::route).toList(), solution.values());
  }

  /** What other processes do for the heuristic counts towards its share. */
  void noteHelp(Help latest) {
    help = latest;
  }

  /** Fixing and enumeration need a good incumbent, so it gets a share of all work before them. */
  void mature(long exactWork, Stop stop) {
    catchUp(matureSteps() + exactWork / WORK_PER_LATE_STEP, stop);
  }

  private double matureSteps() {
    double size = compute.instance().size();
    return size * size * Math.min(size, MATURE_SIZE) / TRIPLES_PER_MATURE_STEP - 1;
  }

  private boolean isWarmingUp() {
    return Clock.nanos() - opened < WARM_UP_NANOS;
  }

  /** In the tree no thread is idle, so the heuristic gets a share of each node's work. */
  void follow(long nodeWork, Stop stop) {
    for (int step = 0; isOn() && step < scaled(nodeWork / WORK_PER_TREE_STEP); step++) {
      stop.check();
      step(stop);
    }
  }

  /** The steps for which the heuristic is worth as much as the root's exact search. */
  private double eagerSteps() {
    double bySize = Math.pow(compute.instance().size(), 3) / TRIPLES_PER_EAGER_STEP;
    if (isPlain()) return bySize;
    return Math.min(
        Math.max(eagerShare() * bySize, SMALL_EAGER_STEPS),
        PATIENCE * (double) lastGain + LEAST_PATIENCE + matureSteps());
  }

  void setRootRunning(boolean running) {
    rootRunning = running;
  }

  /**
   * Uses an idle thread for one step, and returns whether it did. Early in the root one thread
   * stays for longer, since it would otherwise spend its time helping to price.
   */
  boolean useIdleThread() {
    if (steps.get() >= scaled(Math.max(due, matureSteps())) && isWarmingUp()) return false;
    Stop stop = compute.stop();
    step(stop);
    if (!rootRunning || isWarmingUp() || !dedicated.compareAndSet(false, true)) return true;
    try {
      while (rootRunning && steps.get() < scaled(eagerSteps()) && !stop.requested()) step(stop);
    } finally {
      dedicated.set(false);
    }
    return true;
  }

  private double scaled(double count) {
    return count * compute.settings().real(RoutingTunables.HEURISTIC_EFFORT);
  }

  /** Does about a millisecond's work. */
  private void step(Stop stop) {
    NumberedSearch search = borrow();
    long start = Clock.nanos();
    try {
      PrimalSearch.Hint latest = hint;
      if (latest != null) search.search().take(latest);
      search.search().step(stop);
    } catch (RuntimeException | Error e) {
      // A thread that is catching up waits for the first search, so there must always be one.
      giveBack(begin(search.number()));
      throw e;
    }
    if (search.number() == 0) steps.incrementAndGet();
    if (search.search().hasSolution()) hasSolution = true;
    if (incumbent.cutoff() < lastCutoff) {
      lastCutoff = incumbent.cutoff();
      lastGain = steps.get();
    }
    giveBack(search);

    statistics.charge(Phase.HEURISTIC, Clock.nanos() - start);
  }

  /** Works until the first search has done this many steps, scaled by the effort setting. */
  private void catchUp(double target, Stop stop) {
    while (isOn() && steps.get() + help.heuristicSteps() < scaled(target)) {

      stop.check();
      step(stop);
    }
  }

  /** Routes of good solutions, as columns. */
  List<Route> eliteRoutes() {
    if (!isOn()) return List.of();
    NumberedSearch search = borrow();
    List<Route> routes = search.search().eliteRoutes(ELITE_ROUTES);
    giveBack(search);
    return routes;
  }

  private synchronized NumberedSearch borrow() {
    return idle.isEmpty() ? begin(searches++) : idle.remove();
  }

  private NumberedSearch begin(int number) {
    long seed = compute.settings().seed() * 1009 + number;
    return new NumberedSearch(
        number, new PrimalSearch(compute.instance(), compute.settings(), seed, incumbent));
  }

  private synchronized void giveBack(NumberedSearch search) {

    idle.add(search);
  }
}
