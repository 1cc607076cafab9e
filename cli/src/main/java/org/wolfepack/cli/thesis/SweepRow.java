package org.wolfepack.cli.thesis;

import static java.util.Map.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.search.Event;
import org.wolfepack.thesis.sets.SubsetSeparator;

/**
 * One method at one subset size.
 *
 * @param result as {@code solve --json} printed it; missing if the solve gave none
 */
record SweepRow(int maxSubset, String method, int customers, JsonNode result, double seconds) {
  static final String FAILED = "failed";

  /** By heading, in order, each column's cell. None needs quoting. */
  private static final List<Map.Entry<String, Function<SweepRow, Object>>> COLUMNS =
      List.of(
          entry("max_subset", SweepRow::maxSubset),
          entry("method", SweepRow::method),
          entry("status", SweepRow::status),
          entry("lower_bound", row -> row.cell("/lowerBound")),
          entry("cost", row -> row.cell("/cost")),
          entry("root_bound", row -> row.cell("/rootBound")),
          entry("family_sets", row -> SubsetSeparator.familySize(row.customers, row.maxSubset)),
          entry("rows_used", row -> row.cell("/events/" + Event.CAPACITY_CUT.key())),
          entry("nodes", row -> row.cell("/nodes")),
          entry("seconds", row -> Numbers.fixed(row.seconds, 2)),
          entry("peak_memory_mib", row -> row.cell("/peakMemoryMiB")));

  static final List<String> HEADINGS = COLUMNS.stream().map(Map.Entry::getKey).toList();

  String status() {
    return result.path("status").asText(FAILED);
  }

  /** NaN if there is none. */
  double bound() {
    return result.path("lowerBound").asDouble(Double.NaN);
  }

  List<String> cells() {
    return COLUMNS.stream().map(column -> column.getValue().apply(this).toString()).toList();
  }

  private String cell(String field) {
    double value = result.at(field).asDouble(Double.NaN);
    return Double.isFinite(value) ? Numbers.cost(value) : "";
  }
}
