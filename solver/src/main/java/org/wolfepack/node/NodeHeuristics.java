package org.wolfepack.node;

import org.wolfepack.master.Relaxation;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.problem.Coverage;
import org.wolfepack.tree.Dive;
import org.wolfepack.tree.NodeSteps;

/** Gives each primal heuristic its turn at one node. */
record NodeHeuristics(RunningNode node, Partitioning partitioning) implements NodeSteps.Primal {
  private static final int DIVE_ROUNDS = 3;

  @Override
  public void searchFrom(Relaxation solved) {
    PrimalHeuristics heuristics = node.engine().heuristics;
    NodeProof proof = node.proof();
    proof.offerIfWhole(solved.solution());
    heuristics.suggest(solved.solution());
    if (node.isRoot() && !proof.isClosed())
      heuristics.mature(node.work().withAncestors(), node.compute().stop());
    if (proof.isClosed() || !heuristics.isOn()) return;
    if (!node.instance().model().quota().equals(Coverage.NONE)) return;
    BeamHeuristic beam = node.engine().beam;
    JobRunner others = node.hasOtherProcesses() ? node.runner() : null;
    if (others != null) beam.assumeFailures(node.start().depth());
    beam.visit(node.compute(), others, proof, node.lp(), solved);
  }

  @Override
  public void searchBeforeBranching(Relaxation solved) {
    partitioning.tryToClose(solved, true);
    // Free threads run the heuristic anyway, and are waiting for this node's children.
    if (node.proof().isClosed()
        || node.hasOtherProcesses()
        || node.sideRunner().help().threadsPerNode() >= 1) return;
    RoutingEngine engine = node.engine();
    if (!node.isRoot()) engine.heuristics.follow(node.work().own(), node.compute().stop());
    // Under windows, a few rounds of labelling seldom repair the master once a route is forced.
    boolean repairs = node.isEnumerated() || !Cutting.hasWindows(node.instance());
    // On a plain CVRP a dive costs as much as a beam search, and finds less.
    boolean replaced = node.instance().dependsOnLoadAndCostAlone() && engine.beam.hasRun();
    if (repairs && !replaced && engine.heuristics.isOn())
      engine.dives.visit(
          node.compute(), node.work().own(), () -> diveStart(node.lp(), node.proof()));
  }

  private static Dive.Start diveStart(NodeRelaxation lp, NodeProof proof) {
    return new Dive.Start(
        lp.masterState(),
        lp.estimatingPricer(),
        DIVE_ROUNDS,
        proof.nodeBound(),
        proof::offerIfWhole);
  }
}
