package org.wolfepack.cli.solve;

import java.util.List;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.coordinator.request.SolveResult;

/**
 * A solve's result in the user's terms.
 *
 * @param seconds since the process started
 * @param warnings the reader's, then those about the solution
 */
record Outcome(String name, SolveResult result, double seconds, List<String> warnings) {

  int exitCode() {
    if (result.ending() == SolveResult.Ending.FAILURE) return ExitCode.FAILURE;
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> ExitCode.OK;
      case INFEASIBLE, ABOVE_BOUND -> ExitCode.REFUTED;
      default -> ExitCode.UNDECIDED;
    };
  }
}
