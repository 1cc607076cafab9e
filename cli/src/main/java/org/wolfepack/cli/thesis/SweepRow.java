package org.wolfepack.cli.thesis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigInteger;
import java.util.List;
import org.wolfepack.cli.bench.SolveProcesses;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.search.Event;
import org.wolfepack.thesis.sets.SubsetSeparator;

/**
 * One method at one subset size. Figures that a run did not give are NaN.
 *
 * @param family how many sets have at most {@code maxSubset} customers
 * @param rowsUsed how many of them ever became a row
 */
record SweepRow(
    int maxSubset,
    String method,
    String status,
    double bound,
    double cost,
    double rootBound,
    BigInteger family,
    double rowsUsed,
    double nodes,
    double seconds,
    double memoryMiB) {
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

  static SweepRow of(
      int maxSubset, String method, int customers, SolveProcesses.ProcessEnd ending) {
    JsonNode result = ending.result() == null ? MissingNode.getInstance() : ending.result();
    return new SweepRow(
        maxSubset,
        method,
        result.path("status").asText(FAILED),
        result.path("lowerBound").asDouble(Double.NaN),
        result.path("cost").asDouble(Double.NaN),
        result.path("rootBound").asDouble(Double.NaN),
        SubsetSeparator.familySize(customers, maxSubset),
        result.path("events").path(Event.CAPACITY_CUT.key()).asDouble(Double.NaN),
        result.path("nodes").asDouble(Double.NaN),
        ending.seconds(),
        result.path("peakMemoryMiB").asDouble(Double.NaN));
  }

  /** In the order of {@link #COLUMNS}; none needs quoting. */
  List<String> cells() {
    return List.of(
        Integer.toString(maxSubset),
        method,
        status,
        cell(bound),
        cell(cost),
        cell(rootBound),
        family.toString(),
        cell(rowsUsed),
        cell(nodes),
        Numbers.fixed(seconds, 2),
        cell(memoryMiB));
  }

  private static String cell(double value) {
    return Double.isFinite(value) ? Numbers.cost(value) : "";
  }
}
