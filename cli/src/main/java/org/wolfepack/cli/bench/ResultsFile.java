package org.wolfepack.cli.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.plan.RouteTable;
import org.wolfepack.io.text.AtomicFiles;

/** The CSV of a {@code bench} run. It is whole after every row, so a run can be continued. */
final class ResultsFile {
  private final Path file;
  private final Map<String, ResultRow> rowsByName = new LinkedHashMap<>();

  /** Starts afresh. The file is replaced when the first row is added. */
  ResultsFile(Path file) {
    this.file = file;
  }

  /** Keeps the rows already in the file, which must have been run as {@code trials} would be. */
  void resume(List<Trial> trials) {
    if (!Files.exists(file)) return;
    for (CsvTable.Line line : CsvTable.read(file, ResultRow.FIXED_COLUMNS)) {
      for (String column : ResultRow.columns()) {
        if (!ResultRow.isText(column) && !line.text(column).isEmpty()) line.number(column);
      }
      ResultRow row = new ResultRow(line.cells());
      boolean asked =
          trials.stream()
              .anyMatch(trial -> RouteTable.asText(trial.name()).equals(row.text(ResultRow.NAME)));
      // Any other word would count as finished, and hide a wrong claim from the exit code.
      if (asked && Stream.of(ClaimVerdict.values()).noneMatch(row::is))
        throw new UsageException(
            "%s: the verdict is \"%s\", not proved, open, wrong or failed. Remove the row to run it again."
                .formatted(line.place(), row.text(ResultRow.VERDICT)));
      rowsByName.put(line.text(ResultRow.NAME), row);
    }
    for (Trial trial : trials) {
      String earlier = finished(trial).map(row -> row.text(ResultRow.OPTIONS)).orElse(null);
      if (earlier != null && !earlier.equals(RouteTable.asText(trial.optionsText()))) {
        throw new UsageException(
            "%s: %s was run with \"%s\", not \"%s\". Choose another --csv, or drop --resume."
                .formatted(
                    file, trial.name(), earlier.replaceFirst("^'", ""), trial.optionsText()));
      }
    }
  }

  /** The trial's row, unless it has none or failed. */
  synchronized Optional<ResultRow> finished(Trial trial) {
    return Optional.ofNullable(rowsByName.get(RouteTable.asText(trial.name())))
        .filter(row -> !row.is(ClaimVerdict.FAILED));
  }

  synchronized void add(ResultRow row) {
    rowsByName.put(RouteTable.asText(row.text(ResultRow.NAME)), row);
    List<String> columns = ResultRow.columns();
    StringBuilder table = new StringBuilder(String.join(",", columns)).append('\n');
    for (ResultRow each : rowsByName.values()) {
      Object[] cells = columns.stream().map(column -> cell(each, column)).toArray();
      table.append(CSVFormat.DEFAULT.format(cells)).append('\n');
    }
    AtomicFiles.write(file, table.toString());
  }

  private static String cell(ResultRow row, String column) {
    return ResultRow.isText(column) ? RouteTable.asText(row.text(column)) : row.text(column);
  }
}
