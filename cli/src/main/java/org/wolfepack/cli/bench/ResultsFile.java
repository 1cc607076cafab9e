package org.wolfepack.cli.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.plan.RouteTable;
import org.wolfepack.io.text.AtomicFiles;

/** The CSV of a {@code bench} run. It is whole after every row, so a run can be continued. */
final class ResultsFile {
  private final Path file;
  private final Map<List<String>, ResultRow> rows = new LinkedHashMap<>();

  /** Starts afresh. The file is replaced when the first row is added. */
  ResultsFile(Path file) {
    this.file = file;
  }

  /** Keeps the rows already in the file, which must have been run as {@code trials} would be. */
  void resume(List<Trial> trials, Conditions conditions) {
    if (!Files.exists(file)) return;
    Set<List<String>> asked =
        trials.stream().map(trial -> trial.heading().key()).collect(Collectors.toSet());
    for (CsvTable.Line line : CsvTable.read(file, ResultRow.FIXED_COLUMNS)) {
      for (String column : ResultRow.columns()) {
        if (!ResultRow.isText(column) && !line.text(column).isEmpty()) line.number(column);
      }
      ResultRow row = new ResultRow(line.cells());
      // Any other word would count as finished, and hide a wrong claim from the exit code.
      if (asked.contains(row.key()) && Stream.of(ClaimVerdict.values()).noneMatch(row::is))
        throw new UsageException(
            "%s: the verdict is \"%s\", not proved, open, wrong or failed. Remove the row to run it again."
                .formatted(line.place(), row.text(ResultRow.VERDICT)));
      if (rows.put(row.key(), row) != null)
        throw new UsageException(
            "%s: %s is there twice. Remove one of its rows."
                .formatted(line.place(), row.label(true)));
    }
    for (Trial trial : trials)
      finished(trial).ifPresent(row -> requireSame(ResultRow.OPTIONS, row, trial.heading()));
    requireAlike(conditions, trials.get(0).point().simulated());
    Map<String, ResultRow> byVariant = new HashMap<>();
    for (Trial trial : trials)
      byVariant.computeIfAbsent(trial.point().variant().name(), name -> trial.heading());
    for (ResultRow row : results().toList()) {
      ResultRow wanted = byVariant.getOrDefault(row.text(ResultRow.VARIANT), row);
      requireSame(ResultRow.VARIANT_OPTIONS, row, wanted);
    }
  }

  /** Before any solve: its row must not join those of another build. */
  void requireBuild(String wanted) {
    for (String build : builds()) {
      if (!build.equals(wanted))
        throw new UsageException(
            "%s: its rows are from %s, and new ones would be from %s. One table has one build, so choose another --csv. --baseline compares with this one."
                .formatted(
                    file, build.isEmpty() ? "an earlier release" : "build " + build, wanted));
    }
  }

  private List<String> builds() {
    return results().map(row -> row.typed(ResultRow.BUILD)).distinct().toList();
  }

  /** Rows that are not asked for again are still in the table. */
  private void requireAlike(Conditions conditions, boolean simulated) {
    if (results().anyMatch(row -> row.isSimulated() != simulated))
      throw new UsageException(
          "%s: its times are %s, and one table has one clock. Choose another --csv."
              .formatted(file, simulated ? "real" : "simulated"));
    List<String> builds = builds();
    if (builds.size() > 1)
      throw new UsageException(
          "%s: it has rows of the builds \"%s\" and \"%s\". Keep those of one."
              .formatted(file, builds.get(0), builds.get(1)));
    ResultRow wanted = conditions.stamp(new ResultRow(Map.of()));
    results()
        .filter(row -> !row.text(ResultRow.BUILD).isEmpty())
        .forEach(row -> requireSame(ResultRow.SHARED_OPTIONS, row, wanted));
  }

  private void requireSame(String column, ResultRow row, ResultRow wanted) {
    if (row.typed(column).equals(wanted.typed(column))) return;
    throw new UsageException(
        "%s: %s was run with \"%s\", not \"%s\". Choose another --csv, or drop --resume."
            .formatted(
                file,
                row.label(!row.text(ResultRow.VARIANT).isEmpty()),
                row.typed(column),
                wanted.typed(column)));
  }

  /** A failed row has no figures that could be mixed with others. */
  private Stream<ResultRow> results() {
    return rows.values().stream().filter(row -> !row.is(ClaimVerdict.FAILED));
  }

  /** The trial's row, unless it has none or failed. */
  synchronized Optional<ResultRow> finished(Trial trial) {
    return Optional.ofNullable(rows.get(trial.heading().key()))
        .filter(row -> !row.is(ClaimVerdict.FAILED));
  }

  synchronized void add(ResultRow row) {
    rows.put(row.key(), row);
    List<String> columns = ResultRow.columns();
    StringBuilder table = new StringBuilder(String.join(",", columns)).append('\n');
    for (ResultRow each : rows.values()) {
      Object[] cells = columns.stream().map(column -> cell(each, column)).toArray();
      table.append(CSVFormat.DEFAULT.format(cells)).append('\n');
    }
    AtomicFiles.write(file, table.toString());
  }

  private static String cell(ResultRow row, String column) {
    return ResultRow.isText(column) ? RouteTable.asText(row.text(column)) : row.text(column);
  }
}
