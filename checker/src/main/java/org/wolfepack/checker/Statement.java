package org.wolfepack.checker;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;

/** What a certificate claims, and so which solutions its proof has to rule out. */
record Statement(Claimed kind, double bound, @Nullable List<Route> routes) {
  /** An optimum leaves no solution that is cheaper by this share of a step, come what may. */
  private static final BigDecimal LEAST_MARGIN = new BigDecimal("0.25");

  enum Claimed {
    OPTIMAL("optimal"),
    INFEASIBLE("infeasible"),
    ABOVE("above-bound"),
    BOUND("bound");

    final String word;

    Claimed(String word) {
      this.word = word;
    }
  }

  /**
   * @param wanted the proof must show that the first solution in the order of routes costs more
   * @param result what follows if it does
   */
  record ProofGoal(BigDecimal wanted, CheckResult result) {}

  String status() {
    return kind != Claimed.BOUND ? kind.word : routes == null ? "unknown" : "feasible";
  }

  /**
   * @param blur by how much the first solution in the order of routes may exceed the optimum
   */
  ProofGoal goal(Instance instance, BigDecimal blur) {
    Solution solution = solution(instance);
    CostSteps steps = new CostSteps(instance);
    if (kind == Claimed.OPTIMAL) {
      if (solution == null) throw new Refutation("it claims an optimum, but gives no solution");
      return optimal(instance, solution, steps, blur);
    }
    Refutation.unless(
        solution == null || kind == Claimed.BOUND,
        "it gives a solution, and claims that there is none");
    BigDecimal wanted =
        switch (kind) {
          case INFEASIBLE -> mostCost(instance);
          case ABOVE -> upTo(steps, true).add(blur);
          default -> bound <= 0 ? BigDecimal.ONE.negate() : upTo(steps, false).add(blur);
        };
    double lowerBound = kind == Claimed.INFEASIBLE ? Double.POSITIVE_INFINITY : bound;
    return new ProofGoal(wanted, new CheckResult(status(), solution, lowerBound, 0, List.of()));
  }

  /**
   * No solution costs more: each customer brings two legs and a route's waiting, or its penalty.
   */
  private static BigDecimal mostCost(Instance instance) {
    long parts = (instance.paysForWaiting() ? 3L : 2L) * instance.customers();
    return IntStream.range(1, instance.size())
        .filter(instance::isOptional)
        .mapToObj(at -> BigDecimal.valueOf(instance.penalty(at)))
        .reduce(
            new BigDecimal(instance.costRange().dearest()).multiply(BigDecimal.valueOf(parts)),
            BigDecimal::add);
  }

  /**
   * The most that the legs of a solution add up to, if it costs less than the bound or just that.
   */
  private BigDecimal upTo(CostSteps steps, boolean included) {
    BigDecimal step = steps.step;
    if (step == null) return new BigDecimal(bound).add(new BigDecimal(4 * Math.ulp(bound)));
    BigDecimal stated = BigDecimal.valueOf(bound);
    BigDecimal multiple =
        included
            ? stated.divide(step, 0, RoundingMode.FLOOR)
            : stated.divide(step, 0, RoundingMode.CEILING).subtract(BigDecimal.ONE);
    return multiple.multiply(step).add(steps.error(bound));
  }

  /** What an optimum of version 1 proves, if its solver's wider margin was needed; else null. */
  @Nullable ProofGoal widerGoal(Instance instance, ProofGoal strict, BigDecimal blur) {
    Solution solution = strict.result().solution();
    if (kind != Claimed.OPTIMAL || solution == null) return null;
    BigDecimal margin = new BigDecimal(VersionOne.margin(instance, solution.cost()));
    BigDecimal wanted = solution.exactCost(instance).subtract(margin);
    if (wanted.compareTo(strict.wanted()) >= 0) return null;
    double lowerBound = Math.max(0, Math.nextDown(wanted.subtract(blur).doubleValue()));
    return new ProofGoal(wanted, new CheckResult("feasible", solution, lowerBound, 0, List.of()));
  }

  private @Nullable Solution solution(Instance instance) {
    if (routes == null) return null;
    List<String> faults = Verifier.faults(instance, routes);
    if (!faults.isEmpty()) throw new Refutation("its solution is not valid: " + faults.get(0));
    return Solution.of(instance, routes);
  }

  /** The margin is the checker's own, so a certificate cannot call a loose bound optimal. */
  private ProofGoal optimal(
      Instance instance, Solution solution, CostSteps steps, BigDecimal blur) {
    double cost = solution.cost();
    BigDecimal exact = solution.exactCost(instance);
    BigDecimal step = steps.step;
    BigDecimal hidden = step == null ? blur : blur.add(steps.error(cost)).add(steps.error(cost));
    BigDecimal least =
        step == null ? new BigDecimal(steps.tolerance(cost)) : step.multiply(LEAST_MARGIN);
    if (step != null && step.subtract(hidden).compareTo(least) >= 0)
      return new ProofGoal(
          exact.subtract(step).add(hidden),
          new CheckResult(status(), solution, cost, 0, List.of()));
    // The figures are unrounded, or the total has more digits than a double holds.
    BigDecimal within = least.add(hidden);
    double lowerBound = Math.max(0, Math.nextDown(exact.subtract(within).doubleValue()));
    double tolerance = lowerBound == cost ? 0 : Math.nextUp(within.doubleValue());
    return new ProofGoal(
        exact.subtract(least),
        new CheckResult(status(), solution, lowerBound, tolerance, List.of()));
  }
}
