package org.wolfepack.node;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.edges.EdgeFormulation;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.edges.EdgeSearch;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Technique;

/**
 * Runs the edge formulation beside column generation, in the process that solves the root. Each
 * gets work by how well it is doing, and the edges' bound holds for every node. Thread-safe.
 */
final class EdgeRace {
  private static final Logger LOG = LoggerFactory.getLogger(EdgeRace.class);

  /**
   * The edges' work for each step of the columns, where they look hopeless and where they look
   * best.
   */
  private static final double LEAST_SHARE = 0.02;

  private static final double MOST_SHARE = 4;

  /** Routes with up to so many stops suit columns far better. */
  private static final double SHORT_ROUTE = 11;

  /**
   * Beyond this size the edges race only on very long routes, and beyond four times it not at all.
   */
  private static final int LARGE = 400;

  /** A search that stays in this process may hold no more nodes than this. */
  private static final int MOST_OPEN = 20_000;

  /** A search that ends within this work is not worth handing to others. */
  private static final long BRIEF = 300_000_000;

  private final EdgeFormulation formulation;
  private final Primal primal;
  private final Lock running = new ReentrantLock();
  private final AtomicLong unanswered = new AtomicLong();
  private volatile @Nullable Supplier<EdgeNode> root;
  private volatile double bound = Double.NEGATIVE_INFINITY;
  private @Nullable EdgeSearch search;
  private long columnWork;
  private double credit;

  EdgeRace(EdgeFormulation formulation, Primal primal) {
    this.formulation = formulation;
    this.primal = primal;
  }

  /** Enters the edges; {@code wholeProblem} is asked once they first get work. */
  void enter(Workplace workplace, Supplier<EdgeNode> wholeProblem) {
    int size = workplace.instance().size();
    if (workplace.settings().uses(Technique.EDGE_FORMULATION)
        && (size <= LARGE
            || (size <= 4 * LARGE && shareByRoutes(workplace.instance()) > 5 * LEAST_SHARE)))
      root = wholeProblem;
  }

  boolean isOn() {
    return root != null;
  }

  /** A lower bound on every wanted solution. */
  double bound() {
    return bound;
  }

  /**
   * Gives the edges their share of some more work of the columns, which have proved {@code
   * columnBound}.
   */
  void answer(long work, double columnBound, Workplace workplace, DoubleConsumer onBound) {
    Supplier<EdgeNode> wholeProblem = root;
    if (wholeProblem == null) return;
    unanswered.addAndGet(work);
    if (!running.tryLock()) return;
    try {
      long more = unanswered.getAndSet(0);
      columnWork += more;
      credit += (double) more * share(workplace, columnBound);
      // Loading an LP is worth while only for a piece of some length.
      int size = workplace.instance().size();
      if (credit < 500.0 * size * size) return;
      if (search == null) search = new EdgeSearch(formulation, wholeProblem.get());
      spendCredit(search, workplace, onBound);
    } finally {
      running.unlock();
    }
  }

  private void spendCredit(EdgeSearch edges, Workplace workplace, DoubleConsumer onBound) {
    while (credit > 0 && bound < Double.POSITIVE_INFINITY && edges.openCount() < MOST_OPEN) {
      if (edges.nodes() > 0) primal.mature(columnWork + edges.work(), workplace.stop());
      long before = edges.work();
      edges.step(workplace, (long) credit);
      credit -= (double) (edges.work() - before);
      bound = Math.max(bound, edges.bound());
      onBound.accept(bound);
    }
    LOG.debug(
        "edges: {} nodes reach {} in {} steps of a forecast {}; columns took {}",
        edges.nodes(),
        bound,
        edges.work(),
        edges.forecast(),
        columnWork);
  }

  private double share(Workplace workplace, double columnBound) {
    double effort = workplace.settings().real(EngineTunables.EDGE_EFFORT);
    double byRoutes = shareByRoutes(workplace.instance());
    if (search == null || search.nodes() == 0) return effort * byRoutes;
    double left = search.forecast() - (double) search.work();
    boolean endsSoon = left < (double) columnWork;
    if (bound > columnBound) return effort * (endsSoon ? MOST_SHARE : Math.max(1, byRoutes));
    // Behind, but one step of the columns may take longer than the whole search.
    return effort
        * Math.max(
            Math.min(0.15, leastShare(workplace.instance())),
            Math.min(1, (double) columnWork / left));
  }

  private double shareByRoutes(Instance instance) {
    Solution best = formulation.incumbent().best();
    double stops =
        (double) instance.customers()
            / (best == null ? instance.minRoutes() : best.routes().size());
    double length = stops / Math.max(SHORT_ROUTE, instance.size() / 16.0);
    return Math.max(leastShare(instance), Math.min(MOST_SHARE, LEAST_SHARE * Math.pow(length, 4)));
  }

  /**
   * Columns that take long on a small instance have stalled, so there the edges' share grows with
   * time.
   */
  private double leastShare(Instance instance) {
    double usual = 3000.0 * Math.pow(instance.size(), 3);
    return Math.min(0.5, LEAST_SHARE + 0.3 * (double) columnWork / usual);
  }

  /**
   * For the root's thread: if the edges have clearly won, ends the race and returns their open
   * nodes, so that all threads and workers can share them.
   */
  Optional<List<Subproblem>> won(Workplace workplace, double columnBound) {
    EdgeSearch edges = search;
    double brief = BRIEF / Math.pow(workplace.settings().real(EngineTunables.EDGE_EFFORT), 2);
    if (edges == null || bound <= columnBound || (double) edges.work() < brief || edges.nodes() < 2)
      return Optional.empty();
    boolean halfWay = edges.progress() > 0.5 && edges.forecast() < 20.0 * (double) edges.work();
    boolean onlyHope =
        shareByRoutes(workplace.instance()) == MOST_SHARE && (double) edges.work() > 4 * brief;
    return halfWay || onlyHope ? concede() : Optional.empty();
  }

  /** For the root's thread: ends the race, and returns the edges' open nodes if they have begun. */
  Optional<List<Subproblem>> concede() {
    Optional<List<Subproblem>> nodes = Optional.ofNullable(search).map(EdgeSearch::openNodes);
    root = null;
    search = null;
    return nodes;
  }
}
