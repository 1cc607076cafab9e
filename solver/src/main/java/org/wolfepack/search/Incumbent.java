package org.wolfepack.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.CostRange;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;

/** The best solution that a process knows, and the cutoff that follows from it. Thread-safe. */
public final class Incumbent {
  private final Instance instance;
  private final double upperBound;
  private final Consumer<Solution> onImprovement;
  private final Admission admission;
  private volatile @Nullable Solution best;
  private volatile @Nullable Solution answer;
  private volatile Cutoff cutoff;
  private @Nullable BigDecimal bestCost;

  /** An incumbent that admits only verified solutions. */
  public Incumbent(Instance instance, double upperBound, Consumer<Solution> onImprovement) {
    this(instance, Admission.verified(instance), upperBound, onImprovement);
  }

  /**
   * Starts with no solution.
   *
   * @param upperBound only solutions costing at most this are wanted; may be infinite
   * @param onImprovement told each better solution, in order, on the thread that offered it
   */
  public Incumbent(
      Instance instance, Admission admission, double upperBound, Consumer<Solution> onImprovement) {
    this.admission = admission;
    this.instance = instance;
    this.upperBound = upperBound;
    this.onImprovement = onImprovement;
    cutoff = firstCutoff();
  }

  private Cutoff firstCutoff() {
    boolean whole = instance.hasIntegralCosts();
    if (upperBound == Double.POSITIVE_INFINITY) return Cutoff.none(whole);
    BigDecimal most = instance.costRange().within(upperBound);
    return Cutoff.at(whole ? most.setScale(0, RoundingMode.FLOOR) : most, whole);
  }

  /** Keeps {@code routes} if they are admitted, are wanted and are the best so far. */
  public synchronized boolean offer(List<int[]> routes) {
    Solution solution = admission.admit(routes);
    if (solution == null) return false;
    BigDecimal cost = admission.exactCost(instance, solution);
    if (bestCost == null ? !cutoff.wants(cost) : cost.compareTo(bestCost) >= 0) return false;
    if (!admission.isRelaxed(solution)) answer = solution;
    best = solution;
    bestCost = cost;
    // Last, so that whoever prunes by this cutoff can name the solution behind it.
    boolean whole = instance.hasIntegralCosts();
    CostRange range = instance.costRange();
    double margin = whole ? range.step().doubleValue() : range.margin(solution.cost());
    cutoff = Cutoff.at(cost.subtract(new BigDecimal(margin)), whole);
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
    return cutoff.value();
  }

  public Cutoff exactCutoff() {
    return cutoff;
  }

  /** A lower bound on the best solution and on all that are not wanted. */
  public double boundOfUnwanted() {
    Solution current = best;
    if (current == null) return upperBound;
    CostRange range = instance.costRange();
    double cost = current.cost();
    if (instance.hasIntegralCosts() || range.isExactAt(cost)) return cost;
    double unseen = range.margin(cost) + (range.isDecimal() ? range.blur(cost) : 0);
    return Math.max(0, Math.nextDown(Math.nextDown(cost) - unseen));
  }

  /** See {@link Cutoff#prunes}. */
  public boolean prunes(double bound) {
    return cutoff.prunes(bound);
  }

  /** See {@link Cutoff#roundUp}. */
  public double roundUp(double bound) {
    return cutoff.roundUp(bound);
  }
}
