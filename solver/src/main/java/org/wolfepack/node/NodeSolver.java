package org.wolfepack.node;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.branching.Branch;
import org.wolfepack.branching.StrongBranching;
import org.wolfepack.formulation.Duals;
import org.wolfepack.master.Precision;
import org.wolfepack.master.Relaxation;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.proof.RowPrices;
import org.wolfepack.search.Event;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Technique;

/**
 * Solves one node: prices, fixes, enumerates and cuts until that stops paying, and then branches.
 */
final class NodeSolver implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(NodeSolver.class);
  private static final int ROUGH_ROUNDS = 4;

  /** While the edges race, a pricing is cut short for them only beyond this work. */
  private static final long PATIENCE = 100_000_000;

  /** What the node does next. */
  private enum Stage {
    /** Price far enough to separate, and exactly only if fixing is due. */
    CUTTING,
    /** Price until the bound is proved to within a small share of the gap. */
    BOUNDING,
    /** Price until no route has a negative reduced cost. */
    CONVERGING,
    BRANCHING
  }

  private final ComputeContext compute;
  private final EngineParts parts;
  private final int depth;
  private final NodeProof proof;
  private final Cutting cutting;
  private final Reductions reductions;
  private final NodeBranching branching;
  private final NodeRelaxation lp;
  private final Speculation speculation;
  private final NodeContext context;
  private final boolean fresh;
  private long workRaced;

  NodeSolver(Node node, ComputeContext compute, NodeContext context, EngineParts parts) {
    this.compute = compute;
    this.parts = parts;
    depth = node.depth();
    Statistics statistics = parts.statistics();
    proof =
        new NodeProof(compute.instance(), node, parts.incumbent(), context.onBound(), parts.log());
    NodeSeparation separation =
        new NodeSeparation(compute, statistics, parts.durations(), depth == 0);
    cutting = new Cutting(compute, node, proof, separation, parts.clusters());
    reductions =
        new Reductions(
            compute.settings(), context.runner(), statistics, proof, node.history().fixingGap());
    branching =
        new NodeBranching(
            compute,
            new StrongBranching(compute, context.runner(), parts.pseudoCosts(), parts.clusters()),
            proof,
            parts.log());
    lp =
        new NodeRelaxation(
            compute, context.runner(), statistics, proof.audit(), node, this::betweenRounds);
    speculation =
        new Speculation(context.runner(), proof, lp, reductions, compute.team().threads() > 1);
    this.context = context;
    fresh = node.history().spentWork() == 0;
  }

  NodeOutcome solve() {
    try {
      if (depth == 0) startRoot();
      return priceCutAndBranch();
    } catch (Settled settled) {
      return settled.outcome;
    }
  }

  private NodeOutcome priceCutAndBranch() {
    Stage stage = Stage.CUTTING;
    while (true) {
      if (applyLateResults()) stage = Stage.CUTTING;
      Relaxation solved;
      try {
        solved = price(stage);
      } catch (PoolArrived arrived) {
        continue;
      }
      Optional<NodeOutcome> outcome = conclude(solved);
      if (outcome.isPresent()) return outcome.get();
      stage = tighten(solved, stage);
      if (stage == Stage.BRANCHING) return branch(solved);
    }
  }

  /** Fixes, enumerates or cuts, and returns the next stage. */
  private Stage tighten(Relaxation solved, Stage stage) {
    boolean converged = stage == Stage.CONVERGING || solved.end() == Relaxation.End.CONVERGED;
    if (raiseMinRoutes(solved)) return Stage.CUTTING;
    // What the bound lacks may be all that keeps the node open.
    if (!converged && proof.gap(solved.objective()) == 0) return Stage.CONVERGING;
    if (fixAndEnumerate(solved, false) || cut(solved)) return Stage.CUTTING;
    if (speculation.hasPool()) return Stage.CUTTING;
    if (speculation.wantsWiderTree()) {
      parts.statistics().record(Event.EARLY_BRANCH, 1);
      return Stage.BRANCHING;
    }
    if (converged || (depth > 0 && solved.end() == Relaxation.End.NEARED))
      return fixAndEnumerate(solved, true) ? Stage.CUTTING : Stage.BRANCHING;
    cutting.finish();
    return depth == 0 ? Stage.CONVERGING : Stage.BOUNDING;
  }

  private void startRoot() {
    if (fresh) new RootStart(compute, parts, proof, lp).run();
    Node root = snapshot();
    if (compute.instance().isPlain())
      parts.race().enter(() -> root.onEdges(compute.instance(), parts.durations()));
    // Exact pricing is dearest before there are any cuts, so the first ones are found without it.
    for (int round = 0; lp.pricingWork() == 0 && round < ROUGH_ROUNDS; round++) {
      Optional<CutRound> found =
          cutting.roundAt(lp.approach(precision(Stage.CUTTING)).solution(), lp);
      if (found.isEmpty()) return;
      lp.add(found.get());
    }
  }

  /** Runs column generation, giving up cuts for as long as pricing overflows. */
  private Relaxation price(Stage stage) {
    while (true) {
      long limit = pricingLimit();
      long before = lp.work();
      Relaxation solved =
          lp.converge(
              (bound, duals) -> proof.prove(bound, () -> lp.prices(duals, bound)),
              precision(stage),
              limit);
      RoutePool pool = lp.subproblem().pool();
      LOG.debug(
          "depth {}: {} at {}, {} cuts, {} pricing steps, cutoff {}, pool {}",
          depth,
          solved.end(),
          solved.objective(),
          solved.duals().prices().length,
          lp.pricingWork(),
          proof.cutoff(),
          pool == null ? "none" : pool.size());
      if (solved.end() != Relaxation.End.OVERFLOWED) return solved;
      boolean cutShortForEdges = limit < hardPricingLimit() && lp.work() - before > limit / 2;
      if (cutShortForEdges) continue;
      cutting.onOverflow();
      if (!lp.rollBack()) return solved;
    }
  }

  private Precision precision(Stage stage) {
    return switch (stage) {
      case CUTTING ->
          speculation.isOn()
              ? new Precision(proof::gap, objective -> false, speculation.ownPricing())
              : new Precision(
                  proof::gap,
                  objective -> lp.pricingWork() == 0 || reductions.isDue(objective),
                  Precision.UpTo.OCCASIONAL_EXACT);
      case BOUNDING -> Precision.bounding(proof::gap);
      case CONVERGING, BRANCHING -> Precision.FULL;
    };
  }

  /** While the edges race, no pricing may take longer than all before it, or they would starve. */
  private long pricingLimit() {
    long patience = Math.max(PATIENCE, Math.max(lp.spentWork(), 10 * lp.pricingWork()));
    return Math.min(hardPricingLimit(), parts.race().isOn() ? patience : Long.MAX_VALUE);
  }

  private long hardPricingLimit() {
    if (lp.hasRoundsToTakeBack()) return compute.settings().work(EngineTunables.ROLLBACK_WORK);
    double hundreds = Math.max(0.5, compute.instance().size() / 100.0);
    return (long) (hundreds * hundreds * (double) compute.settings().work(EngineTunables.MAX_WORK));
  }

  /** The outcome, if this solution of the relaxation leaves nothing to tighten. */
  private Optional<NodeOutcome> conclude(Relaxation solved) {
    proof.offerIfWhole(solved.solution());
    parts.heuristics().suggest(solved.solution());
    if (depth == 0 && !proof.isClosed()) parts.heuristics().mature(lp.spentWork(), compute.stop());
    if (proof.isClosed()) return Optional.of(proof.closed());
    if (solved.end() == Relaxation.End.OVERFLOWED) return Optional.of(withoutPricing(solved));
    Optional<Branch> onHugeLegs = branching.onHugeLegs(solved, lp.constraints());
    if (onHugeLegs.isPresent())
      return Optional.of(branching.split(snapshot(), List.of(onHugeLegs.get())));
    if (parts.durations().fewestRoutes(proof.trail().boundForRoutes()) <= lp.maxRoutes())
      return Optional.empty();
    proof.trail().proveLackOfTime();
    return Optional.of(proof.closed());
  }

  /** No relaxation can be priced, so the edge formulation takes the node, or else a branch does. */
  private NodeOutcome withoutPricing(Relaxation solved) {
    if (!compute.settings().uses(Technique.EDGE_FORMULATION) || !compute.instance().isPlain())
      return split(solved);
    proof.trail().settle();
    Optional<List<Subproblem>> begun = depth == 0 ? parts.race().concede() : Optional.empty();
    return new NodeOutcome(
        proof.bound(),
        begun.orElseGet(() -> List.of(snapshot().onEdges(compute.instance(), parts.durations()))));
  }

  /**
   * Under a duration limit a bound implies a number of routes. True if that cuts the solution off.
   */
  private boolean raiseMinRoutes(Relaxation solved) {
    int fewest =
        Math.min(lp.maxRoutes(), parts.durations().fewestRoutes(proof.trail().boundForRoutes()));
    if (!lp.raiseMinRoutes(fewest)) return false;
    proof.trail().requireRoutes(fewest);
    return solved.solution().routeCount() < fewest - Tolerances.INTEGRALITY;
  }

  /** Shrinks the subproblem by reduced costs, and returns whether it has just been enumerated. */
  private boolean fixAndEnumerate(Relaxation solved, boolean lastChance) {
    if (!lastChance && speculation.isOn()) {
      speculation.offer(solved, hardPricingLimit());
      return false;
    }
    double cutoff = proof.cutoff();
    if (cutoff == Double.POSITIVE_INFINITY || solved.end() == Relaxation.End.APPROACHED)
      return false;
    double threshold = solved.threshold(cutoff);
    Supplier<RowPrices> reason = () -> lp.prices(solved.duals(), solved.bound());
    if (lp.subproblem().isEnumerated()) {
      if (!lastChance && lp.fixPool(solved.duals(), threshold)) proof.trail().narrow(reason, null);
      return false;
    }
    Optional<Reduction> reduced = reductions.find(solved.duals(), threshold, lp, lastChance);
    return reduced.isPresent() && apply(reduced.get(), solved.duals(), reason);
  }

  private boolean apply(Reduction reduced, Duals duals, Supplier<RowPrices> reason) {
    boolean fixed = compute.settings().uses(Technique.ARC_FIXING) && lp.keepOnly(reduced.arcs());
    RoutePool pool = reduced.pool();
    if (fixed || pool != null) proof.trail().narrow(reason, pool);
    if (pool == null) return false;
    lp.switchTo(pool, duals, reduced.outranked());
    cutting.restart();
    speculation.withdrawAll();
    return true;
  }

  /**
   * Applies what other threads have found, and returns whether routes have just been enumerated.
   */
  private boolean applyLateResults() {
    List<Speculation.Late> results = speculation.take();
    parts.statistics().record(Event.LATE_BOUND, results.size());
    results.forEach(late -> parts.statistics().add(late.result().statistics()));
    for (Speculation.Late late : results) {
      BoundingJob.Bounded result = late.result();
      LOG.debug(
          "depth {}: a late bound of {}, {} pricing steps",
          depth,
          result.bound(),
          result.pricingWork());
      if (result.overflowed() && late.isNewest()) {
        cutting.onOverflow();
        lp.rollBack();
        speculation.withdrawAll();
      } else if (late.isNewest()) lp.notePriced(late.job(), result.pricingWork());
      Reduction reduced = result.reduced();
      if (reduced != null) reductions.triedAt(late.job().cutoff() - result.bound());
      if (reduced != null
          && apply(
              reduced,
              result.last().duals(),
              () -> late.job().prices(compute.instance(), result.last()))) return true;
      lp.addAllowed(result.routes());
    }
    return false;
  }

  /** Adds a round of cuts; false if it is time to branch. */
  private boolean cut(Relaxation solved) {
    // What is taken back is everything since the last bound, which may be several rounds.
    if (solved.end() != Relaxation.End.APPROACHED) lp.keepRounds();
    Optional<CutRound> round = cutting.next(solved, lp, speculation.wantsWiderTree());
    if (round.isEmpty() && !cutting.usesRank1()) {
      cutting.restart();
      lp.keepRounds();
      round = cutting.next(solved, lp, speculation.wantsWiderTree());
    }
    round.ifPresent(lp::add);
    return round.isPresent();
  }

  /** Looks for a better solution, and splits the node unless that closes it. */
  private NodeOutcome branch(Relaxation solved) {
    // Free threads run the heuristic anyway, and are waiting for this node's children.
    boolean alone = !speculation.wantsWiderTree();
    if (alone && depth > 0) parts.heuristics().follow(lp.work(), compute.stop());
    // Under windows, a few rounds of labelling seldom repair the master once a route is forced.
    boolean dives = lp.subproblem().isEnumerated() || !Cutting.hasWindows(compute.instance());
    if (alone && dives && parts.heuristics().isOn())
      parts.dives().visit(compute, proof, lp, parts.statistics());
    return proof.isClosed() ? proof.closed() : split(solved);
  }

  private NodeOutcome split(Relaxation solved) {
    return parts
        .statistics()
        .time(
            Phase.BRANCHING,
            () -> {
              lp.trim(solved.duals());
              Node node = snapshot();
              List<Branch> branches = branching.choose(node, solved, lp, speculation.levels());
              if (branches.isEmpty()) return proof.closed();
              if (node.pricing().isEnumerated()) parts.statistics().record(Event.POOL_BRANCH, 1);
              return branching.split(node, branches);
            });
  }

  /** The node as it stands, which any process can continue. */
  private Node snapshot() {
    Node.WorkHistory history =
        new Node.WorkHistory(
            reductions.fixingGap(), lp.pricingWork(), lp.spentWork(), cutting.usesArcMemory());
    return new Node(
        proof.bound(),
        depth,
        lp.masterState(),
        lp.subproblem(),
        history,
        proof.audit().held(),
        proof.trail().settle());
  }

  /** Gives the heuristic and the edge formulation their turns, which may settle the node. */
  private void betweenRounds() {
    parts.heuristics().noteHelp(context.runner().help());
    if (depth == 0) parts.heuristics().takeTurn(lp.spentWork(), compute.stop());
    speculation.poll();
    if (lp.work() > 0) context.onProgress().accept(this::snapshot);
    EdgeRace race = parts.race();
    long work = lp.work() - workRaced;
    workRaced += work;
    race.answer(work, proof.columnBound(), compute, proof::proveByEdges);
    proof.proveByEdges(race.bound());
    if (proof.isClosed()) throw new Settled(proof.closed());
    if (speculation.hasPool()) throw new PoolArrived();
    if (depth > 0 || !race.isWon(proof.columnBound())) return;
    proof.trail().settle();
    Optional<List<Subproblem>> won = race.concede();
    if (won.isPresent()) throw new Settled(new NodeOutcome(proof.bound(), won.get()));
  }

  /** Unwinds a column generation by labelling, once another thread has enumerated the routes. */
  private static final class PoolArrived extends RuntimeException {
    PoolArrived() {
      super("enumerated", null, false, false);
    }
  }

  /** Unwinds a column generation that has become needless. */
  private static final class Settled extends RuntimeException {
    final transient NodeOutcome outcome;

    Settled(NodeOutcome outcome) {
      super("settled", null, false, false);
      this.outcome = outcome;
    }
  }

  @Override
  public void close() {
    lp.close();
  }
}
