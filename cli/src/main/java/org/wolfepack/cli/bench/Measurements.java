package org.wolfepack.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wolfepack.cli.experiment.Experiment;
import org.wolfepack.cli.experiment.Integrals;
import org.wolfepack.cli.experiment.Measurement;
import org.wolfepack.cli.experiment.Setup;

/** Turns a table's rows into what a report compares. */
final class Measurements {
  private Measurements() {}

  /** In the order of the trials, some of which may have no row. */
  static Experiment of(List<Trial> trials, List<ResultRow> rows) {
    Map<List<String>, ResultRow> byKey =
        rows.stream().collect(Collectors.toMap(ResultRow::key, row -> row));
    List<Measurement> made = new ArrayList<>();
    for (Trial trial : trials) {
      ResultRow row = byKey.get(trial.heading().key());
      if (row != null) made.add(of(trial, row));
    }
    List<Setup> setups = trials.stream().map(Measurements::setup).distinct().toList();
    ResultRow any = rows.isEmpty() ? new ResultRow(Map.of()) : rows.get(0);
    Experiment.Circumstances setting =
        new Experiment.Circumstances(
            any.text(ResultRow.BUILD),
            any.typed(ResultRow.SHARED_OPTIONS),
            trials.get(0).point().simulated(),
            trials.size());
    return new Experiment(setting, setups, made);
  }

  private static Setup setup(Trial trial) {
    Variant variant = trial.point().variant();
    return new Setup(variant.name(), String.join(" ", variant.own()), trial.point().machines());
  }

  private static Measurement of(Trial trial, ResultRow row) {
    boolean sound = row.isSound();
    // The first release knew only the time of the whole process.
    double seconds =
        row.number(
            row.text(ResultRow.BUILD).isEmpty() ? ResultRow.SECONDS : ResultRow.SEARCH_SECONDS);
    Integrals integrals =
        new Integrals(
            seconds,
            row.number(ResultRow.REFERENCE),
            row.number(ResultRow.PRIMAL_INTEGRAL),
            row.number(ResultRow.DUAL_INTEGRAL));
    return new Measurement(
        new Measurement.Draw(trial.name(), trial.point().seed()),
        trial.problem(),
        setup(trial),
        new Measurement.Attained(
            row.text(ResultRow.VERDICT),
            row.is(ClaimVerdict.PROVED),
            row.number(ResultRow.COST),
            row.number(ResultRow.LOWER_BOUND),
            row.text(ResultRow.NOTE)),
        sound ? seconds : Double.NaN,
        row.number(ResultRow.NODES),
        sound ? integrals : Integrals.NONE);
  }
}
