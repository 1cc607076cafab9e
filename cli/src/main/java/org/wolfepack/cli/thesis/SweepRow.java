package org.wolfepack.cli.thesis;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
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
  static final List<String> COLUMNS =
      List.of(
          "max_subset",
          "method",
          "status",
          "lower_bound",
          "cost",
          "root_bound",
          "family_sets",
          "rows_used",
          "nodes",
          "seconds",
          "peak_memory_mib");

  String status() {
    return result.path("status").asText(FAILED);
  }

  /** NaN if there is none. */
  double bound() {
    return result.path("lowerBound").asDouble(Double.NaN);
  }

  /** In the order of {@link #COLUMNS}; none needs quoting. */
  List<String> cells() {
    return List.of(
        Integer.toString(maxSubset),
        method,
        status(),
        cell("/lowerBound"),
        cell("/cost"),
        cell("/rootBound"),
        SubsetSeparator.familySize(customers, maxSubset).toString(),
        cell("/events/" + Event.CAPACITY_CUT.key()),
        cell("/nodes"),
        Numbers.fixed(seconds, 2),
        cell("/peakMemoryMiB"));
  }

  private String cell(String field) {
    double value = result.at(field).asDouble(Double.NaN);
    return Double.isFinite(value) ? Numbers.cost(value) : "";
  }
}
