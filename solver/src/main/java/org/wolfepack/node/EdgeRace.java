package org.wolfepack.node;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.edges.EdgeFormulation;
import org.wolfepack.edges.EdgeJob;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.edges.EdgeSearch;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.Offer;
import org.wolfepack.search.FatalFailure;
import org.wolfepack.search.Subproblem;

/**
 * Runs the edge formulation beside column generation, in the process that solves the root: on an
 * idle thread, or else in turns. The edges' bound holds for every node. Thread-safe.
 */
final class EdgeRace {
  private static final Logger LOG = LoggerFactory.getLogger(EdgeRace.class);

  /** A search that stays in this process may hold no more nodes than this. */
  private static final int MOST_OPEN = 20_000;

  /** The work that may wait for an idle thread, and the most that such a thread does at once. */
  private static final long BACKLOG = 100_000_000;

  private static final long IDLE_PIECE = 20_000_000;

  /** Loading an LP pays only for a piece of at least so much work for each arc. */
  private static final double LEAST_WORK_PER_ARC = 500;

  private final RoutingContext compute;
  private final EdgeFormulation formulation;
  private final PrimalHeuristics primal;
  private final EdgeShare share;
  private final AtomicLong columnWork = new AtomicLong();
  private final DoubleAdder credit = new DoubleAdder();

  /** Guards {@link #search}. */
  private final Lock running = new ReentrantLock();

  private @Nullable EdgeSearch search;
  private volatile @Nullable Supplier<EdgeNode> root;
  private volatile Standing standing = new Standing(Double.NEGATIVE_INFINITY, Double.NaN, false);
  private volatile @Nullable FatalFailure failure;
  private volatile @Nullable OfferedPiece offered;

  private record OfferedPiece(EdgeJob job, Offer<EdgeJob.EdgePiece> offer) {}

  /**
   * Where the edges stood after their last step; {@code workLeft} is NaN until their root is
   * solved.
   */
  private record Standing(double bound, double workLeft, boolean deservesAll) {}

  EdgeRace(RoutingContext compute, EdgeFormulation formulation, PrimalHeuristics primal) {
    this.compute = compute;
    this.formulation = formulation;
    this.primal = primal;
    share = new EdgeShare(compute.instance(), compute.settings(), formulation.incumbent());
  }

  /** Enters the edges; {@code wholeProblem} is asked once they first get work. */
  void enter(Supplier<EdgeNode> wholeProblem) {
    if (share.isWorthRacing()) root = wholeProblem;
  }

  boolean isOn() {
    return root != null;
  }

  /** A lower bound on every wanted solution. */
  double bound() {
    return standing.bound();
  }

  /**
   * Gives the edges their share of more work of the columns, which have proved {@code columnBound}.
   */
  void answer(long work, double columnBound, RunningNode node, DoubleConsumer onBound) {
    RoutingContext here = node.compute();
    if (failure != null) throw failure;
    if (!isOn()) return;
    long total = columnWork.addAndGet(work);
    Standing now = standing;
    credit.add(
        (double) work
            * (Double.isNaN(now.workLeft())
                ? share.atFirst(total)
                : share.later(total, now.workLeft(), now.bound() > columnBound)));
    if (node.isRoot()
        && (offered != null || node.runner().help().partners() > 0)
        && leaveToOthers(node.runner())) return;
    if (credit.sum() < (here.team().threads() > 1 ? BACKLOG : leastPiece())) return;
    while (step(here, (long) credit.sum())) onBound.accept(bound());
  }

  /**
   * The edges' root comes in long pieces, which other processes do while the columns go on. Returns
   * whether they are doing so.
   */
  private boolean leaveToOthers(JobRunner runner) {
    if (!running.tryLock()) return false;
    try {
      EdgeSearch edges = search();
      OfferedPiece sent = offered;
      if (edges == null || (sent != null && !sent.offer.hasEnded())) return edges != null;
      offered = null;
      if (sent != null)
        sent.offer.await().ifPresent(piece -> account(edges, () -> edges.take(sent.job, piece)));
      if (edges.nodes() > 0 || edges.openCount() == 0 || runner.help().partners() == 0)
        return false;
      if (credit.sum() < leastPiece()) return true;
      EdgeJob job = edges.rootJob((long) credit.sum());
      offered = new OfferedPiece(job, runner.offer(job));
      return true;
    } finally {
      running.unlock();
    }
  }

  /** The root has ended, and its offers with it. */
  void forgetOffer() {
    offered = null;
  }

  private @Nullable EdgeSearch search() {
    Supplier<EdgeNode> wholeProblem = root;
    if (wholeProblem == null) return null;
    if (search == null) search = new EdgeSearch(formulation, wholeProblem.get());
    return search;
  }

  /** Uses an idle thread for a moment, and returns whether it did. */
  boolean useIdleThread() {
    try {
      return credit.sum() >= leastPiece() && step(compute, IDLE_PIECE);
    } catch (FatalFailure found) {
      // Only a node's failure ends the solve.
      failure = found;
      root = null;
      return false;
    }
  }

  private double leastPiece() {
    return LEAST_WORK_PER_ARC * Math.pow(compute.instance().size(), 2);
  }

  private boolean step(RoutingContext here, long allowedWork) {
    if (credit.sum() <= 0 || bound() == Double.POSITIVE_INFINITY || !running.tryLock())
      return false;
    try {
      EdgeSearch edges = search();
      if (edges == null || offered != null || edges.openCount() >= MOST_OPEN) return false;
      if (edges.nodes() > 0) primal.mature(columnWork.get() + edges.work(), here.stop());
      account(edges, () -> edges.step(here, allowedWork));
      return true;
    } finally {
      running.unlock();
    }
  }

  private void account(EdgeSearch edges, Runnable step) {
    long before = edges.work();
    step.run();
    credit.add((double) (before - edges.work()));
    double left =
        edges.nodes() == 0 ? Double.NaN : Math.max(1, edges.forecast() - (double) edges.work());
    standing = new Standing(Math.max(bound(), edges.bound()), left, share.deservesAll(edges));
    LOG.debug(
        "edges: {} nodes reach {} in {} steps, with {} to go; columns took {}",
        edges.nodes(),
        bound(),
        edges.work(),
        left,
        columnWork);
  }

  /** Whether the edges are so clearly ahead that the root should {@link #concede}. */
  boolean isWon(double columnBound) {
    Standing now = standing;
    return isOn() && now.deservesAll() && now.bound() > columnBound;
  }

  /** For the root alone: ends the race, and returns the edges' open nodes if they have begun. */
  Optional<List<Subproblem>> concede() {
    root = null;
    Clock.lock(running);
    try {
      Optional<List<Subproblem>> nodes = Optional.ofNullable(search).map(EdgeSearch::openNodes);
      search = null;
      return nodes;
    } finally {
      running.unlock();
    }
  }
}
