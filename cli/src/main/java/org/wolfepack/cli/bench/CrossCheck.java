package org.wolfepack.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Holds the runs of one problem against each other, since a solution that one found refutes any
 * higher bound of another.
 */
final class CrossCheck {
  private CrossCheck() {}

  /** The rows that another row refutes, now judged wrong. */
  static List<ResultRow> refuted(List<Trial> trials, List<ResultRow> rows) {
    Map<List<String>, Trial> byKey =
        trials.stream().collect(Collectors.toMap(trial -> trial.heading().key(), trial -> trial));
    Function<ResultRow, Trial> trialOf = row -> Objects.requireNonNull(byKey.get(row.key()));
    Map<List<Object>, List<ResultRow>> byProblem =
        rows.stream()
            .filter(ResultRow::isSound)
            // There a plan that serves less may rightly cost less.
            .filter(row -> !trialOf.apply(row).problem().contains("--serve-most"))
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.text(ResultRow.NAME), trialOf.apply(row).problem())));
    List<ResultRow> refuted = new ArrayList<>();
    for (List<ResultRow> runs : byProblem.values()) {
      double least =
          runs.stream()
              .mapToDouble(row -> row.number(ResultRow.COST))
              .filter(Double::isFinite)
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      Optimum found = new Optimum(least, Double.NEGATIVE_INFINITY, least);
      for (ResultRow row : runs) {
        List<String> objections =
            new Referee(null, found, trialOf.apply(row).upperBound()).objections(claimOf(row));
        if (!objections.isEmpty())
          refuted.add(row.judged(ClaimVerdict.WRONG, objections.get(0) + " in another run"));
      }
    }
    return refuted;
  }

  private static SolverClaim claimOf(ResultRow row) {
    return new SolverClaim(
        row.text(ResultRow.STATUS),
        row.number(ResultRow.COST),
        row.number(ResultRow.LOWER_BOUND),
        row.number(ResultRow.ROOT_BOUND),
        List.of());
  }
}
