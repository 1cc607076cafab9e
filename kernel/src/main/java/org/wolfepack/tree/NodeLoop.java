package org.wolfepack.tree;

import java.util.Optional;
import org.wolfepack.master.Relaxation;
import org.wolfepack.search.NodeBound;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.tree.NodeSteps.Accuracy;

/** Solves one node: prices, reduces and cuts until that stops paying, and then branches. */
public final class NodeLoop {
  private final NodeSteps steps;
  private final NodeBound bound;
  private final boolean isRoot;

  public NodeLoop(NodeSteps steps, int depth) {
    this.steps = steps;
    bound = steps.proof().nodeBound();
    isRoot = depth == 0;
  }

  public NodeOutcome solve() {
    return answer(search());
  }

  /**
   * A root's master goes with its outcome even if nobody wants it, so that asking changes no
   * message.
   */
  public NodeOutcome answer(NodeOutcome outcome) {
    return isRoot ? outcome.with(steps.pricing().lastMaster()) : outcome;
  }

  private NodeOutcome search() {
    Accuracy accuracy = Accuracy.ROUGH;
    while (!bound.isClosed()) {
      Optional<NodeOutcome> takenOver = steps.sideWork().takeOver();
      if (takenOver.isPresent()) return takenOver.get();
      if (steps.sideWork().applyNews()) accuracy = Accuracy.ROUGH;

      Relaxation solved = steps.pricing().converge(accuracy, this::betweenRounds);
      if (solved.end() == Relaxation.End.INTERRUPTED) continue;
      steps.primal().searchFrom(solved);
      if (bound.isClosed()) break;

      Optional<NodeOutcome> split = steps.branching().splitAtOnce(solved);
      if (split.isPresent()) return split.get();
      Optional<Accuracy> next = tighten(solved, accuracy);
      if (next.isEmpty()) return branch(solved);
      accuracy = next.get();
    }
    return steps.proof().closed();
  }

  /** Gives side work its turn, and returns whether column generation should stop. */
  public boolean betweenRounds() {
    steps.sideWork().takeTurn();
    return bound.isClosed() || steps.sideWork().hasNews();
  }

  /** Reduces or cuts, and returns how far to price next; empty if it is time to branch. */
  private Optional<Accuracy> tighten(Relaxation solved, Accuracy asked) {
    boolean converged = asked == Accuracy.FULL || solved.end() == Relaxation.End.CONVERGED;
    // The LP's value proves nothing, but if it is past the cutoff, converging may close the node.
    boolean wouldPrune = bound.gap(solved.objective()) == 0;
    if (!converged && wouldPrune) return Optional.of(Accuracy.FULL);
    if (steps.reductions().reduce(solved, false)
        || bound.isClosed()
        || steps.cutting().cut(solved)
        || steps.sideWork().hasNews()) return Optional.of(Accuracy.ROUGH);
    if (steps.branching().isEarly(solved)) return Optional.empty();
    if (converged || (!isRoot && solved.end() == Relaxation.End.NEARED))
      return lastReduction(solved);
    // Children inherit the bound, so it is proved before the branch, and fully at the root.
    steps.cutting().finish();
    return Optional.of(isRoot ? Accuracy.FULL : Accuracy.BOUNDED);
  }

  private Optional<Accuracy> lastReduction(Relaxation solved) {
    boolean changed = steps.reductions().reduce(solved, true);
    return changed || bound.isClosed() ? Optional.of(Accuracy.ROUGH) : Optional.empty();
  }

  private NodeOutcome branch(Relaxation solved) {
    steps.primal().searchBeforeBranching(solved);
    return bound.isClosed() ? steps.proof().closed() : steps.branching().split(solved);
  }
}
