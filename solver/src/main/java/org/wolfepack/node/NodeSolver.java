package org.wolfepack.node;

import java.util.List;
import java.util.Optional;
import org.wolfepack.branching.Branch;
import org.wolfepack.branching.StrongBranching;
import org.wolfepack.master.Precision;
import org.wolfepack.master.Relaxation;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.search.Event;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Technique;

/**
 * Solves one node: prices, fixes, enumerates and cuts until that stops paying, and then branches.
 */
final class NodeSolver implements AutoCloseable {

  private static final int ROUGH_ROUNDS = 4;

  /** What the node does next. */
  private enum Stage {
    /** Price far enough to separate, and exactly only if fixing is due. */
    CUTTING,
    /** Price until the bound is proved to within a small share of the gap. */
    BOUNDING,
    /** Price until no route has a negative reduced cost. */
    CONVERGING,
    BRANCHING,
    CLOSED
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
  private final NodePricing pricing;
  private final NodeNarrowing narrowing;
  private final Partitioning partitioning;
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
    pricing = new NodePricing(compute, depth, lp, proof, cutting, parts.race());
    narrowing =
        new NodeNarrowing(
            compute, statistics, lp, proof, cutting, pricing, reductions, speculation);
    partitioning = new Partitioning(compute, statistics, proof, lp);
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
      if (narrowing.applyLateResults()) stage = Stage.CUTTING;
      Relaxation solved;
      try {
        Stage now = stage;
        solved = pricing.converge(() -> precision(now));
      } catch (PoolArrived arrived) {
        continue;
      }
      Optional<NodeOutcome> outcome = conclude(solved);
      if (outcome.isPresent()) return outcome.get();
      stage = tighten(solved, stage);
      if (stage == Stage.CLOSED) return proof.closed();
      if (stage == Stage.BRANCHING) return branch(solved);
    }
  }

  /** Fixes, enumerates or cuts, and returns the next stage. */
  private Stage tighten(Relaxation solved, Stage stage) {
    boolean converged = stage == Stage.CONVERGING || solved.end() == Relaxation.End.CONVERGED;
    if (raiseMinRoutes(solved)) return Stage.CUTTING;
    // What the bound lacks may be all that keeps the node open.
    if (!converged && proof.gap(solved.objective()) == 0) return Stage.CONVERGING;
    boolean enumerated = narrowing.fixAndEnumerate(solved, false);
    if (partitioning.closes(solved, false)) return Stage.CLOSED;
    if (enumerated || cut(solved)) return Stage.CUTTING;
    if (speculation.hasPool()) return Stage.CUTTING;
    if (speculation.wantsWiderTree()) {
      parts.statistics().record(Event.EARLY_BRANCH, 1);
      return Stage.BRANCHING;
    }
    if (converged || (depth > 0 && solved.end() == Relaxation.End.NEARED))
      return narrowing.fixAndEnumerate(solved, true) ? Stage.CUTTING : Stage.BRANCHING;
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
      case CONVERGING, BRANCHING, CLOSED -> Precision.FULL;
    };
  }

  /** The outcome, if this solution of the relaxation leaves nothing to tighten. */
  private Optional<NodeOutcome> conclude(Relaxation solved) {
    proof.offerIfWhole(solved.solution());
    parts.heuristics().suggest(solved.solution());
    if (depth == 0 && !proof.isClosed()) parts.heuristics().mature(lp.spentWork(), compute.stop());
    if (!proof.isClosed() && parts.heuristics().isOn())
      parts.beam().visit(compute, proof, lp, solved);
    if (proof.isClosed()) return Optional.of(proof.closed());
    if (solved.end() == Relaxation.End.OVERFLOWED) return Optional.of(withoutPricing(solved));
    Optional<Branch> onHugeCosts = branching.onHugeCosts(solved, lp.constraints());
    if (onHugeCosts.isPresent())
      return Optional.of(branching.split(snapshot(), List.of(onHugeCosts.get())));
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
    if (partitioning.closes(solved, true)) return proof.closed();
    // Free threads run the heuristic anyway, and are waiting for this node's children.
    boolean alone = !speculation.wantsWiderTree();
    if (alone && depth > 0) parts.heuristics().follow(lp.work(), compute.stop());
    // Under windows, a few rounds of labelling seldom repair the master once a route is forced.
    boolean dives = lp.subproblem().isEnumerated() || !Cutting.hasWindows(compute.instance());
    // On a plain CVRP a dive costs as much as a beam search, and finds less.
    boolean replaced = compute.instance().isPlain() && parts.beam().hasRun();
    if (alone && dives && !replaced && parts.heuristics().isOn())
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
    parts.beam().earn(work);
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
