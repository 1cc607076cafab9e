package org.wolfepack.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.problem.Tolerances;

/** A trial whose claim stands only if its certificate proves the same. */
record CertifiedRun(
    Trial trial, SolveRunner solver, SolveProcesses processes, Conditions conditions) {
  static boolean wasChecked(ResultRow row) {
    return !row.text(ResultRow.CHECK_SECONDS).isEmpty();
  }

  /** Empty if it was interrupted. */
  Optional<ResultRow> run(@Nullable Path log) throws IOException, InterruptedException {
    Path certificate = Files.createTempFile("wolfepack-", ".cert");
    try {
      List<String> options = new ArrayList<>(trial.options());
      options.add("--certificate=" + certificate);
      Optional<ResultRow> solved =
          solver
              .run(trial.file(), options, log, trial.point().realTimeLimit())
              .map(conditions::screen)
              .map(trial::judge);
      if (solved.isEmpty() || solved.get().is(ClaimVerdict.FAILED)) return solved;
      ResultRow row =
          solved.get().with(ResultRow.CERTIFICATE_BYTES, Long.toString(Files.size(certificate)));
      List<String> checking = new ArrayList<>(trial.problem());
      // Jobs share the cores out in the same way for both.
      trial.options().stream()
          .filter(option -> option.matches("--threads=[1-9]\\d*"))
          .forEach(checking::add);
      return processes.check(trial.file(), certificate, checking).map(ending -> judge(row, ending));
    } finally {
      Files.deleteIfExists(certificate);
    }
  }

  static ResultRow judge(ResultRow solved, SolveProcesses.ProcessEnd ending) {
    ResultRow row = solved.with(ResultRow.CHECK_SECONDS, Numbers.fixed(ending.seconds(), 3));
    JsonNode verdict = ending.result();
    if (row.is(ClaimVerdict.WRONG)) return row;
    if (verdict == null)
      return row.judged(ClaimVerdict.FAILED, "the check failed with " + ending.failure());
    if (!verdict.path("valid").asBoolean()) {
      String fault = verdict.at("/faults/0").asText();
      return row.judged(ClaimVerdict.WRONG, "its certificate does not hold: " + fault);
    }
    SolverClaim proved = SolverClaim.of(verdict, null);
    boolean same =
        proved.status().equals(row.text(ResultRow.STATUS))
            && !differ(proved.cost(), row.number(ResultRow.COST))
            && !differ(proved.lowerBound(), row.number(ResultRow.LOWER_BOUND));
    return same ? row : row.judged(ClaimVerdict.WRONG, "its certificate proves something else");
  }

  private static boolean differ(double proved, double claimed) {
    return Math.abs(proved - claimed) > 2 * Tolerances.OPTIMALITY * Math.abs(claimed);
  }
}
