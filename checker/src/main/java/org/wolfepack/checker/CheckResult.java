package org.wolfepack.checker;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;

/**
 * What a certificate has been found to prove.
 *
 * @param status the one that it claims, as a solve names it; "unknown" for another problem's
 * @param lowerBound no solution costs less; 0 if there are faults
 * @param tolerance of an optimum: by how much another solution might be cheaper
 * @param faults empty if it holds, and otherwise the first step that fails
 * @param scope the words that say of which solutions it speaks, if not of all
 */
public record CheckResult(
    String status,
    @Nullable Solution solution,
    double lowerBound,
    double tolerance,
    List<String> faults,
    String scope) {
  public CheckResult(
      String status,
      @Nullable Solution solution,
      double lowerBound,
      double tolerance,
      List<String> faults) {
    this(status, solution, lowerBound, tolerance, faults, "");
  }

  public static CheckResult refuted(String status, String fault) {
    return new CheckResult(status, null, 0, 0, List.of(fault));
  }

  public boolean isValid() {
    return faults.isEmpty();
  }

  /** What has been proved, and about which problem. */
  public String sentence(Instance instance) {
    String size =
        Figures.count(instance.customers(), "customer") + ", " + Figures.vehicles(instance);
    String problem = instance.name() + " (" + size + ", fleet " + instance.fleet().rule() + ")";
    if (!isValid()) return "Not proved for " + problem + ": " + faults.get(0) + ".";
    String found = "";
    if (solution != null) {
      String routes = Figures.count(solution.routes().size(), "route");
      found = "a solution of " + routes + " costs " + Figures.plain(solution.cost()) + ", and ";
    }
    String rest =
        switch (status) {
          case "optimal" ->
              tolerance == 0
                  ? "none costs less"
                  : "none is cheaper by more than " + digits(tolerance, 2, RoundingMode.UP);
          case "infeasible" -> "there is no solution";
          case "above-bound" ->
              "every solution costs more than " + digits(lowerBound, 12, RoundingMode.FLOOR);
          default ->
              (solution == null ? "no solution" : "none")
                  + " costs less than "
                  + digits(lowerBound, 12, RoundingMode.FLOOR);
        };
    return "Proved for " + problem + ": " + scope + found + rest + ".";
  }

  private static String digits(double value, int count, RoundingMode mode) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(count, mode))
        .stripTrailingZeros()
        .toPlainString();
  }
}
