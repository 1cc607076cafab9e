package org.wolfepack.node;

import java.util.Optional;
import java.util.function.Supplier;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Subproblem;
import org.wolfepack.tree.NodeSteps;

/** What goes on beside one node: the heuristic, the edges' race, offers and snapshots. */
final class BesideNode implements NodeSteps.SideWork {
  private final RunningNode node;
  private final NodeNarrowing narrowing;
  private final EarlyBound early;
  private final Supplier<Subproblem> snapshot;
  private long workShared;
  private long spanShared;

  BesideNode(
      RunningNode node, NodeNarrowing narrowing, EarlyBound early, Supplier<Subproblem> snapshot) {
    this.early = early;
    this.node = node;
    this.narrowing = narrowing;
    this.snapshot = snapshot;
  }

  @Override
  public void takeTurn() {
    node.engine().heuristics.noteHelp(node.sideRunner().help());
    if (node.isRoot())
      node.engine().heuristics.takeTurn(node.work().withAncestors(), node.compute().stop());
    narrowing.speculation().poll();
    early.whileWaiting();
    if (node.work().own() > 0) node.context().onProgress().accept(snapshot);
    long work = node.work().own() - workShared;
    workShared += work;
    node.engine().heuristics.accompany(work, node.compute().stop());
    node.engine().beam.earn(work);
    node.engine().beam.poll(node.compute(), node.proof());
    NodeProof proof = node.proof();
    // The edges have one thread, so they get a share of this one's time, whoever does its work.
    long span = node.work().span() - spanShared;
    spanShared += span;
    node.engine().race.answer(span, proof.columnBound(), node, proof::proveByEdges);
    proof.proveByEdges(node.engine().race.bound());
  }

  @Override
  public boolean hasNews() {
    return narrowing.speculation().hasPool() || edgesHaveWon();
  }

  @Override
  public boolean applyNews() {
    return narrowing.applyLateResults();
  }

  @Override
  public Optional<NodeOutcome> takeOver() {
    if (!edgesHaveWon()) return Optional.empty();
    node.proof().trail().settle();
    return node.engine().race.concede().map(nodes -> new NodeOutcome(node.proof().bound(), nodes));
  }

  private boolean edgesHaveWon() {
    return node.isRoot() && node.engine().race.isWon(node.proof().columnBound());
  }
}
