package org.wolfepack.node;

import java.util.Optional;
import java.util.function.Supplier;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Subproblem;
import org.wolfepack.tree.NodeSteps;

/** What goes on beside one node: the heuristic, the edges' race, offers and snapshots. */
final class BesideNode implements NodeSteps.SideWork {
  private final RoutingContext compute;
  private final NodeContext context;
  private final boolean isRoot;
  private final NodeNarrowing narrowing;
  private final Supplier<Subproblem> snapshot;
  private final EngineParts parts;
  private final NodeRelaxation lp;
  private final NodeProof proof;
  private long workShared;

  BesideNode(
      NodeContext context,
      boolean isRoot,
      NodeNarrowing narrowing,
      Supplier<Subproblem> snapshot,
      EngineParts parts) {
    this.context = context;
    this.isRoot = isRoot;
    this.narrowing = narrowing;
    this.snapshot = snapshot;
    this.parts = parts;
    compute = narrowing.compute();
    lp = narrowing.lp();
    proof = narrowing.proof();
  }

  @Override
  public void takeTurn() {
    parts.heuristics().noteHelp(context.runner().help());
    if (isRoot) parts.heuristics().takeTurn(lp.spentWork(), compute.stop());
    narrowing.speculation().poll();
    if (lp.work() > 0) context.onProgress().accept(snapshot);
    long work = lp.work() - workShared;
    workShared += work;
    parts.beam().earn(work);
    parts.race().answer(work, proof.columnBound(), compute, proof::proveByEdges);
    proof.proveByEdges(parts.race().bound());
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
    proof.trail().settle();
    return parts.race().concede().map(nodes -> new NodeOutcome(proof.bound(), nodes));
  }

  private boolean edgesHaveWon() {
    return isRoot && parts.race().isWon(proof.columnBound());
  }
}
