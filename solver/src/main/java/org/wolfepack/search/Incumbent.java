package org.wolfepack.search;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Tolerances;

/** The best solution that a process knows, and the one rule by which bounds prune. Thread-safe. */
public final class Incumbent {
  private final Instance instance;
  private final double upperBound;
  private final Consumer<Solution> onImprovement;
  private final Admission admission;
  private volatile @Nullable Solution best;
  private volatile @Nullable Solution answer;

  /**
   * Starts with no solution.
   *
   * @param upperBound only solutions costing at most this are wanted; may be infinite
   * @param onImprovement told each better solution, in order, on the thread that offered it
   */
  public Incumbent(Instance instance, double upperBound, Consumer<Solution> onImprovement) {
    this(instance, Admission.verified(instance), upperBound, onImprovement);
  }

  /** An incumbent for a method that has its own {@link Method#admission}. */
  public Incumbent(
      Instance instance, Admission admission, double upperBound, Consumer<Solution> onImprovement) {
    this.admission = admission;
    this.instance = instance;
    this.upperBound = upperBound;
    this.onImprovement = onImprovement;
  }

  /** Keeps {@code routes} if they are admitted, are wanted and are the best so far. */
  public synchronized boolean offer(List<int[]> routes) {
    Solution solution = admission.admit(routes);
    if (solution == null) return false;
    Solution current = best;
    if (current == null ? solution.cost() > cutoff() : solution.cost() >= current.cost())
      return false;
    if (!admission.isRelaxed(solution)) answer = solution;
    best = solution;
    onImprovement.accept(solution);
    return true;
  }

  public @Nullable Solution best() {
    return best;
  }

  /** The same as {@link #best}, unless that solves only a relaxation: then the last real one. */
  public @Nullable Solution answer() {
    return answer;
  }

  /** The most that a solution may cost and still be wanted. It never rises, and may be infinite. */
  public double cutoff() {
    Solution current = best;
    if (instance.hasIntegralCosts())
      return current == null ? Math.floor(upperBound) : current.cost() - 1;
    if (current == null) return upperBound + Tolerances.BOUND * Math.abs(upperBound);
    return Math.nextDown(current.cost() * (1 - Tolerances.OPTIMALITY));
  }

  /** Whether a proved bound rules out every wanted solution. */
  public boolean prunes(double bound) {
    return bound == Double.POSITIVE_INFINITY || roundUp(bound) > cutoff();
  }

  /** The least cost that a solution can have given a proved bound; costs are never negative. */
  public double roundUp(double bound) {
    if (bound == Double.POSITIVE_INFINITY) return bound;
    double safe = bound - Tolerances.BOUND * Math.abs(bound);
    return Math.max(
        0, instance.hasIntegralCosts() ? Math.ceil(safe - Tolerances.INTEGRALITY) : safe);
  }
}
