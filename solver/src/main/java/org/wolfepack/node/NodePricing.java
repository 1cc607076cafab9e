package org.wolfepack.node;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.master.ColumnGeneration;
import org.wolfepack.master.LastMaster;
import org.wolfepack.master.Precision;
import org.wolfepack.master.Relaxation;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.tree.NodeSteps;

/** A node's column generation, kept within the work that one exact pricing may take. */
record NodePricing(
    RunningNode node,
    Cutting cutting,
    Reductions reductions,
    Speculation speculation,
    EarlyBound early)
    implements NodeSteps.Converging {
  private static final Logger LOG = LoggerFactory.getLogger(NodePricing.class);

  /** While the edges race, a pricing is cut short for them only beyond this work. */
  private static final long PATIENCE = 100_000_000;

  /** Or beyond so many times the last one. */
  private static final int GROWTH = 10;

  private static final int ROUGH_ROUNDS = 4;

  /** Gives up cuts for as long as pricing overflows. */
  @Override
  public Relaxation converge(NodeSteps.Accuracy accuracy, BooleanSupplier interrupts) {
    if (accuracy != NodeSteps.Accuracy.ROUGH || reductions.isForetold()) speculation.withdraw();
    NodeRelaxation lp = node.lp();
    ColumnGeneration.Judge judge =
        (bound, duals) -> node.proof().prove(bound, () -> lp.prices(duals, bound));
    while (true) {
      long limit = limit();
      long before = lp.work().own();
      Relaxation solved = lp.converge(judge, precision(accuracy), limit, interrupts);
      RoutePool pool = lp.subproblem().pool();
      LOG.debug(
          "depth {}: {} at {}, {} cuts, {} pricing steps, cutoff {}, pool {}",
          node.start().depth(),
          solved.end(),
          solved.objective(),
          solved.duals().prices().length,
          lp.work().ofPricing(),
          node.proof().cutoff(),
          pool == null ? "none" : pool.size());
      early.consider(solved);
      if (solved.end() != Relaxation.End.OVERFLOWED) return solved;
      boolean cutShortForEdges = limit < lp.hardLimit() && lp.work().own() - before > limit / 2;
      if (cutShortForEdges) continue;
      cutting.onOverflow();
      if (!lp.rollBack()) return solved;
    }
  }

  /**
   * Exact pricing is dearest before there are any cuts, and wasted on a node that a count will
   * split. So a node first goes as far as heuristic pricing can take it.
   *
   * @param splitter sees each solution, and may end the node
   */
  Optional<NodeOutcome> startRoughly(
      BooleanSupplier interrupts, Function<Relaxation, Optional<NodeOutcome>> splitter) {
    NodeRelaxation lp = node.lp();
    boolean plain = node.instance().dependsOnLoadAndCostAlone();
    if (plain
        ? !node.isRoot() || lp.work().ofPricing() > 0
        : node.isEnumerated() || !lp.work().pricingIsDear()) return Optional.empty();
    for (int round = 0; round < ROUGH_ROUNDS; round++) {
      Relaxation solved = lp.approach(precision(NodeSteps.Accuracy.ROUGH), interrupts);
      if (solved.end() == Relaxation.End.INTERRUPTED) break;
      LOG.debug(
          "depth {}: roughly {} with {} routes",
          node.start().depth(),
          solved.objective(),
          solved.solution().count());
      if (!plain) {
        early.consider(solved);
        Optional<NodeOutcome> split =
            node.proof().isClosed() ? Optional.empty() : splitter.apply(solved);
        if (split.isPresent() || node.proof().isClosed()) return split;
      }
      if (lp.work().ofPricing() > 0 || !cutting.cutOff(solved.solution())) break;
    }
    return Optional.empty();
  }

  @Override
  public LastMaster lastMaster() {
    return node.lp().lastMaster();
  }

  private Precision precision(NodeSteps.Accuracy accuracy) {
    return switch (accuracy) {
      case ROUGH ->
          speculation.isOn()
              ? new Precision(node.proof()::gap, objective -> false, speculation.ownPricing())
              : new Precision(
                  node.proof()::gap,
                  objective ->
                      node.work().ofPricing() == 0
                          || (reductions.isDue(objective)
                              && !new WideGap(node).isBeyondFixing(node.lp().solution(), objective))
                          || early.lags(objective),
                  Precision.UpTo.OCCASIONAL_EXACT);
      case BOUNDED -> Precision.bounding(node.proof()::gap);
      case FULL -> Precision.FULL;
    };
  }

  /** While the edges race, no pricing may take longer than all before it, or they would starve. */
  private long limit() {
    long patience =
        Math.max(PATIENCE, Math.max(node.work().withAncestors(), GROWTH * node.work().ofPricing()));
    return Math.min(node.lp().hardLimit(), node.engine().race.isOn() ? patience : Long.MAX_VALUE);
  }
}
