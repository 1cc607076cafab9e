package org.wolfepack.search;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.model.Admission;
import org.wolfepack.model.CostGrid;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;

/** The best solution that a process knows, and the cutoff that follows from it. Thread-safe. */
public final class Incumbent {
  private final CostGrid costs;
  private final Admission admission;
  private final double upperBound;
  private final Consumer<Selection> onImprovement;
  private volatile @Nullable Selection best;
  private volatile @Nullable Selection answer;
  private volatile Cutoff cutoff;
  private @Nullable BigDecimal bestCost;

  /**
   * Starts with no solution.
   *
   * @param upperBound only solutions costing at most this are wanted; may be infinite
   * @param onImprovement told each better solution, in order, on the thread that offered it
   */
  public Incumbent(
      CostGrid costs, Admission admission, double upperBound, Consumer<Selection> onImprovement) {
    this.costs = costs;
    this.admission = admission;
    this.upperBound = upperBound;
    this.onImprovement = onImprovement;
    cutoff =
        upperBound == Double.POSITIVE_INFINITY
            ? Cutoff.none(costs)
            : Cutoff.at(costs.within(upperBound), costs);
  }

  /** Keeps a candidate if it is admitted, is wanted and is the best so far. */
  public synchronized boolean offer(List<Column> candidate) {
    Selection solution = admission.admit(candidate);
    if (solution == null) return false;
    BigDecimal cost = admission.exactCost(solution);
    if (bestCost == null ? !cutoff.wants(cost) : cost.compareTo(bestCost) >= 0) return false;
    if (!admission.isRelaxed(solution)) answer = solution;
    best = solution;
    bestCost = cost;
    // Last, so that whoever prunes by this cutoff can name the solution behind it.
    cutoff = Cutoff.at(cost.subtract(new BigDecimal(costs.margin(solution.cost()))), costs);
    onImprovement.accept(solution);
    return true;
  }

  public @Nullable Selection best() {
    return best;
  }

  /** The same as {@link #best}, unless that solves only a relaxation: then the last real one. */
  public @Nullable Selection answer() {
    return answer;
  }

  public double upperBound() {
    return upperBound;
  }

  /** The most that a solution may cost and still be wanted. It never rises. */
  public Cutoff cutoff() {
    return cutoff;
  }

  /** A lower bound on the best solution and on all that are not wanted. */
  public double boundOfUnwanted() {
    Selection current = best;
    return current == null ? upperBound : costs.boundBelow(current.cost());
  }

  /** See {@link Cutoff#prunes}. */
  public boolean prunes(double bound) {
    return cutoff.prunes(bound);
  }
}
