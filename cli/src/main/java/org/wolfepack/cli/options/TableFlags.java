package org.wolfepack.cli.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.options.TableOptions;
import picocli.CommandLine.Option;

/** The options on how to understand a planner's table. */
final class TableFlags {
  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADER",
      description = "Say which column has a role, such as demand=Boxes; repeatable.")
  List<String> columns = new ArrayList<>();

  @Option(names = "--depot", paramLabel = "ID", description = "Name the depot; repeatable.")
  List<String> depots = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet of stops, where more than one could be.")
  @Nullable String sheet;

  TableOptions options() {
    Map<String, String> headings = new HashMap<>();
    for (String column : columns) {
      int equals = column.indexOf('=');
      if (equals < 0)
        throw new UsageException("--column: expected ROLE=HEADER, but found \"" + column + "\".");
      try {
        headings.put(TableOptions.role(column.substring(0, equals)), column.substring(equals + 1));
      } catch (IllegalArgumentException unknown) {
        throw new UsageException("--column: " + unknown.getMessage() + ".", unknown);
      }
    }
    return new TableOptions(Map.copyOf(headings), List.copyOf(depots), sheet);
  }

  /** These options, with {@code fallback}'s where they say nothing. */
  TableFlags over(TableFlags fallback) {
    TableFlags merged = new TableFlags();
    merged.columns = Stream.concat(fallback.columns.stream(), columns.stream()).toList();
    merged.depots = depots.isEmpty() ? fallback.depots : depots;
    merged.sheet = sheet == null ? fallback.sheet : sheet;
    return merged;
  }

  List<String> arguments() {
    return Stream.of(
            columns.stream().map(column -> "--column=" + column),
            depots.stream().map(depot -> "--depot=" + depot),
            VehicleFlags.typed("--sheet", sheet))
        .flatMap(given -> given)
        .toList();
  }
}
