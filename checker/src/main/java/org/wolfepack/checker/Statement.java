package org.wolfepack.checker;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;

/** What a certificate claims, and so which solutions its proof has to rule out. */
record Statement(Claimed kind, double bound, @Nullable List<int[]> routes) {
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
    boolean whole = instance.hasIntegralCosts();
    // Decimal costs and bounds reach the checker as the nearest doubles.
    BigDecimal stated = new BigDecimal(bound).add(new BigDecimal(whole ? 0 : 4 * Math.ulp(bound)));
    if (kind == Claimed.OPTIMAL) {
      if (solution == null) throw new Refutation("it claims an optimum, but gives no solution");
      return optimal(instance, solution, blur);
    }
    Refutation.unless(
        solution == null || kind == Claimed.BOUND,
        "it gives a solution, and claims that there is none");
    BigDecimal wanted =
        switch (kind) {
          case INFEASIBLE ->
              new BigDecimal(instance.costRange().dearest())
                  .multiply(BigDecimal.valueOf(2L * instance.customers()));
          case ABOVE -> (whole ? stated.setScale(0, RoundingMode.FLOOR) : stated).add(blur);
          default ->
              bound <= 0
                  ? BigDecimal.ONE.negate()
                  : (whole
                          ? stated.setScale(0, RoundingMode.CEILING).subtract(BigDecimal.ONE)
                          : stated)
                      .add(blur);
        };
    double lowerBound = kind == Claimed.INFEASIBLE ? Double.POSITIVE_INFINITY : bound;
    return new ProofGoal(wanted, new CheckResult(status(), solution, lowerBound, 0, List.of()));
  }

  private @Nullable Solution solution(Instance instance) {
    if (routes == null) return null;
    List<String> faults = Verifier.faults(instance, routes);
    if (!faults.isEmpty()) throw new Refutation("its solution is not valid: " + faults.get(0));
    return Solution.of(instance, routes);
  }

  /** The margin is the checker's own, so a certificate cannot call a loose bound optimal. */
  private ProofGoal optimal(Instance instance, Solution solution, BigDecimal blur) {
    double cost = solution.cost();
    boolean whole = instance.hasIntegralCosts();
    double resolution = cost * (4.0 * instance.size() * instance.size() + 256) * 0x1p-52;
    BigDecimal margin =
        new BigDecimal(Math.max(resolution, whole ? 1 : instance.costRange().margin(cost)));
    BigDecimal within = margin.add(blur);
    BigDecimal exact = solution.exactCost(instance);
    // Decimal costs reach the checker as the nearest doubles, which two ulps cover.
    boolean nothingBetween =
        whole
            ? within.compareTo(BigDecimal.ONE) <= 0
            : within
                    .add(new BigDecimal(2 * Math.ulp(cost)))
                    .compareTo(new BigDecimal(instance.costRange().step()))
                < 0;
    double lowerBound =
        nothingBetween ? cost : Math.max(0, Math.nextDown(exact.subtract(within).doubleValue()));
    double tolerance = lowerBound == cost ? 0 : Math.nextUp(within.doubleValue());
    return new ProofGoal(
        exact.subtract(margin),
        new CheckResult(status(), solution, lowerBound, tolerance, List.of()));
  }
}
