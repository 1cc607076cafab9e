package org.wolfepack.node;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Precision;
import org.wolfepack.master.Relaxation;
import org.wolfepack.parallel.Offer;

/** Decides what free threads do for one node: its exact steps, or the children of its pool. */
final class Speculation {
  /**
   * From so many spare threads a node, one with a pool branches once its cuts are slow, since no
   * thread can help with its LP. Before enumeration, each child would only repeat the cuts.
   */
  private static final double ENOUGH = 2.5;

  /** From so many, a node leaves thorough pricing to them too. */
  private static final double PLENTY = 12;

  /**
   * From this work of an exact pricing, a snapshot would come back too late, and dividing each
   * pricing pays.
   */
  private static final long HEAVY_PRICING = 60_000_000;

  /**
   * Cuts exploit the columns that heuristic pricing misses, so after so many rounds with no exact
   * one the node prices as it would alone.
   */
  private static final int MOST_UNCHECKED_ROUNDS = 2;

  /** It has one more snapshot out for so many partners. */
  private static final int PARTNERS_PER_SNAPSHOT = 5;

  /** A {@link BoundingJob} and its result. */
  record Late(BoundingJob job, BoundingJob.Bounded result, boolean isNewest) {}

  private record OpenOffer(
      long number, BoundingJob job, Scope scope, Offer<BoundingJob.Bounded> offer) {}

  private record Unsent(BoundingJob job, Scope scope, double gap) {}

  private final RunningNode node;
  private final Reductions reductions;
  private final List<OpenOffer> pending = new ArrayList<>();
  private final List<Late> arrived = new ArrayList<>();

  /** The latest state that has not found a free thread. */
  private @Nullable Unsent waiting;

  private double offeredGap = Double.POSITIVE_INFINITY;
  private long offered;
  private long newestAnswered;

  Speculation(RunningNode node, Reductions reductions) {
    this.node = node;
    this.reductions = reductions;
  }

  /** Whether other threads do the exact steps just now. */
  boolean isOn() {
    return node.work().maySpeculate()
        && node.settings().isOn(RoutingTunables.SHARE_SNAPSHOTS)
        && !node.isEnumerated()
        && node.work().ofPricing() > 0
        && !reductions.isForetold()
        && node.work().ofPricing() < HEAVY_PRICING
        && (!pending.isEmpty() || hasHelpers());
  }

  /** A few threads of one process gain more by dividing each labelling. */
  private boolean hasHelpers() {
    return node.lp().partners() > 0 || (node.runner().help().freeThreads() > 0 && hasSpare(PLENTY));
  }

  /** Most partners are kept for pricing the node's latest duals. */
  private boolean hasRoom() {
    return hasHelpers()
        && (hasSpare(PLENTY) || pending.size() <= node.lp().partners() / PARTNERS_PER_SNAPSHOT);
  }

  /** Whether there are threads enough for this node to branch sooner than it would alone. */
  boolean branchesEarly() {
    return node.isEnumerated() && hasSpare(ENOUGH);
  }

  private boolean hasSpare(double threads) {
    return node.work().maySpeculate() && node.runner().help().threadsPerNode() >= threads;
  }

  /** The pricing that is left to the node's own thread while speculation is on. */
  Precision.UpTo ownPricing() {
    if (node.work().runsSinceExact() > MOST_UNCHECKED_ROUNDS)
      return Precision.UpTo.OCCASIONAL_EXACT;
    return hasSpare(PLENTY) ? Precision.UpTo.CHEAP : Precision.UpTo.THOROUGH;
  }

  /** Offers the node as it stands after this column generation, if there is something to learn. */
  void offer(Relaxation solved) {
    double cutoff = node.proof().cutoff();
    ReductionLimits limits = reductionAt(solved.objective());
    if (limits == null && !pending.isEmpty()) return;
    BoundingJob job =
        new BoundingJob(
            node.lp().masterState(),
            node.lp().subproblem(),
            cutoff,
            node.proof().gap(solved.objective()),
            node.work().limit(node.lp().hardLimit()),
            limits);
    waiting = new Unsent(job, node.lp().scope(cutoff), cutoff - solved.objective());
    poll();
  }

  private @Nullable ReductionLimits reductionAt(double objective) {
    double gap = node.proof().cutoff() - objective;
    boolean due = reductions.isDue(objective) && gap <= reductions.kept() * offeredGap;
    if (!reductions.isOn() || Double.isInfinite(gap) || !(due || hasSpare(PLENTY))) return null;
    return reductions.forOthers();
  }

  /** Takes in the bounds that have arrived, and uses a thread that has come free. */
  void poll() {
    for (OpenOffer each : List.copyOf(pending)) {
      if (!each.offer().hasEnded()) continue;
      pending.remove(each);
      if (each.scope().covers(node.lp().scope(node.proof().cutoff())))
        each.offer().await().ifPresent(result -> receive(each, result));
    }
    Unsent next = waiting;
    if (next == null || !hasRoom()) return;
    waiting = null;
    node.lp().makeRoom();
    if (next.job().reduction() != null) offeredGap = next.gap();
    BoundingJob job = next.job();
    pending.add(new OpenOffer(++offered, job, next.scope(), node.runner().offer(job)));
  }

  private void receive(OpenOffer answered, BoundingJob.Bounded result) {
    arrived.add(new Late(answered.job(), result, answered.number() > newestAnswered));
    newestAnswered = Math.max(newestAnswered, answered.number());
    BoundingJob.ProvedBound best = result.best();
    if (best != null) node.proof().prove(best.bound(), () -> answered.job().prices(node, best));
  }

  boolean hasPool() {
    return arrived.stream()
        .map(late -> late.result().reduced())
        .anyMatch(reduced -> reduced != null && reduced.pool() != null);
  }

  /** The results that have arrived since the last call. */
  List<Late> take() {
    poll();
    List<Late> taken = List.copyOf(arrived);
    arrived.clear();
    return taken;
  }

  /** Frees the partners for the node's own exact steps. What has arrived is kept. */
  void withdraw() {
    waiting = null;
    poll();
    pending.forEach(each -> each.offer().withdraw());
    pending.clear();
  }

  /** The same, and forgets what has arrived, which no longer fits the node. */
  void withdrawAll() {
    withdraw();
    arrived.clear();
  }
}
