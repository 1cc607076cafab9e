package org.wolfepack.cli.bench;

import static org.wolfepack.cli.console.Numbers.cost;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.problem.Verifier;

/**
 * Checks a solve's claim against the instance and against what is known of its optimum.
 *
 * @param instance null for a plug-in's problem, whose solutions its own verifier has checked
 * @param upperBound the one that the solve was given; may be infinite
 */
record Referee(@Nullable Instance instance, Optimum optimum, double upperBound) {
  /** Every way in which the claim is wrong. */
  List<String> objections(SolverClaim claim) {
    List<String> objections = new ArrayList<>();
    if (claim.hasSolution()) checkSolution(claim, objections);
    else checkAbsence(claim, objections);
    double reached = claim.hasSolution() ? Math.min(claim.cost(), optimum.high()) : optimum.high();
    if (exceeds(claim.lowerBound(), reached)) {
      objections.add(tooHigh("the lower bound", claim.lowerBound(), reached));
    }
    if (exceeds(claim.rootBound(), reached)) {
      objections.add(tooHigh("the root bound", claim.rootBound(), reached));
    }
    return objections;
  }

  private void checkSolution(SolverClaim claim, List<String> objections) {
    if (instance != null) checkRoutes(instance, claim, objections);
    if (exceeds(claim.cost(), upperBound)) {
      objections.add("the cost is above the upper bound " + cost(upperBound));
    }
    if (exceeds(optimum.low(), claim.cost())) {
      objections.add("the cost is below the known optimum " + cost(optimum.value()));
    }
    if (claim.status().equals("optimal") && exceeds(claim.cost(), optimum.high())) {
      objections.add(tooHigh("the optimum", claim.cost(), optimum.high()));
    }
  }

  private void checkRoutes(Instance routing, SolverClaim claim, List<String> objections) {
    List<String> faults = Verifier.faults(routing, claim.routes());
    objections.addAll(faults);
    if (faults.isEmpty()) {
      double actual = Solution.of(routing, claim.routes()).cost();
      if (exceeds(actual, claim.cost()) || exceeds(claim.cost(), actual)) {
        objections.add("the routes cost " + cost(actual) + ", not " + cost(claim.cost()));
      }
    }
  }

  private void checkAbsence(SolverClaim claim, List<String> objections) {
    boolean solutionExists = Double.isFinite(optimum.high());
    boolean refuted =
        switch (claim.status()) {
          case "infeasible" -> solutionExists;
          case "above-bound" -> solutionExists && optimum.high() <= upperBound;
          default -> false;
        };
    if (refuted) objections.add("a solution costs " + cost(optimum.value()));
    if (List.of("optimal", "feasible").contains(claim.status())) {
      objections.add("there is no solution to go with the status");
    }
  }

  private static String tooHigh(String what, double claimed, double reached) {
    return what + " is given as " + cost(claimed) + ", but a solution costs " + cost(reached);
  }

  private boolean exceeds(double value, double limit) {
    double relative =
        instance != null && instance.hasIntegralCosts() ? Tolerances.BOUND : Tolerances.OPTIMALITY;
    // A fixed allowance would excuse any error where costs are tiny.
    double size = Math.abs(limit);
    return value > limit + relative * size + Roundoff.INTEGRALITY * Math.min(1, size);
  }
}
