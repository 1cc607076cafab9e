package org.wolfepack.node;

import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.master.Relaxation;
import org.wolfepack.tree.Dive;
import org.wolfepack.tree.DiveBudget;
import org.wolfepack.tree.NodeSteps;

/** Gives each primal heuristic its turn at one node. */
record NodeHeuristics(
    RoutingContext compute,
    int depth,
    NodeRelaxation lp,
    NodeProof proof,
    Speculation speculation,
    Partitioning partitioning,
    PrimalHeuristics heuristics,
    BeamHeuristic beam,
    DiveBudget dives)
    implements NodeSteps.Primal {
  private static final int DIVE_ROUNDS = 3;

  @Override
  public void searchFrom(Relaxation solved) {
    proof.offerIfWhole(solved.solution());
    heuristics.suggest(solved.solution());
    if (depth == 0 && !proof.isClosed()) heuristics.mature(lp.spentWork(), compute.stop());
    if (!proof.isClosed() && heuristics.isOn()) beam.visit(compute, proof, lp, solved);
  }

  @Override
  public void searchBeforeBranching(Relaxation solved) {
    partitioning.tryToClose(solved, true);
    // Free threads run the heuristic anyway, and are waiting for this node's children.
    if (proof.isClosed() || speculation.wantsWiderTree()) return;
    if (depth > 0) heuristics.follow(lp.work(), compute.stop());
    // Under windows, a few rounds of labelling seldom repair the master once a route is forced.
    boolean repairs = lp.subproblem().isEnumerated() || !Cutting.hasWindows(compute.instance());
    // On a plain CVRP a dive costs as much as a beam search, and finds less.
    boolean replaced = compute.instance().dependsOnLoadAndCostAlone() && beam.hasRun();
    if (repairs && !replaced && heuristics.isOn()) dives.visit(compute, lp.work(), this::diveStart);
  }

  private Dive.Start diveStart() {
    return new Dive.Start(
        lp.masterState(),
        lp.estimatingPricer(),
        DIVE_ROUNDS,
        proof.nodeBound(),
        proof::offerIfWhole);
  }
}
