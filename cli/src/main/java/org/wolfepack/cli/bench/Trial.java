package org.wolfepack.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.options.InstanceFile;
import org.wolfepack.cli.options.InstanceOptions;
import org.wolfepack.coordinator.request.Tunables;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;

/**
 * One run that {@code bench} is to make. It holds no instance, since thousands may be waiting.
 *
 * @param reading how its routing instance is read; null if the problem is a plug-in's
 * @param options of {@code solve}, {@code reading} and {@code upperBound} included
 * @param baseline in seconds; NaN if there is none
 * @param notes what the user should know of how it is run and judged
 */
record Trial(
    Path file,
    @Nullable InstanceOptions reading,
    List<String> options,
    Optimum optimum,
    double upperBound,
    double baseline,
    List<String> notes) {

  String name() {
    return InstanceFile.name(file);
  }

  /** The options that say what the problem is. */
  List<String> problem() {
    return reading == null ? List.of() : reading.arguments();
  }

  String optionsText() {
    return String.join(" ", options);
  }

  /** Re-checks what the solve claimed. */
  ResultRow judge(SolveProcesses.ProcessEnd ending) {
    Map<String, String> cells = new HashMap<>();
    cells.put(ResultRow.NAME, name());
    cells.put(ResultRow.OPTIONS, optionsText());
    cells.put(ResultRow.SECONDS, Numbers.fixed(ending.seconds(), 3));
    put(cells, ResultRow.KNOWN, optimum.value());
    put(cells, ResultRow.BASELINE, Math.rint(baseline * 1e4) / 1e4);
    JsonNode result = ending.result();
    if (result == null) return row(cells, ClaimVerdict.FAILED, List.of(ending.failure()));
    Instance instance =
        reading == null ? null : InstanceReader.read(file, reading.readOptions()).instance();
    SolverClaim claim =
        SolverClaim.of(result, instance == null ? List.of() : SolverClaim.routes(result, instance));
    putClaim(cells, claim);
    putEffort(cells, result);
    List<String> objections = new Referee(instance, optimum, upperBound).objections(claim);
    if (!objections.isEmpty()) return row(cells, ClaimVerdict.WRONG, objections);
    return row(cells, claim.isProof() ? ClaimVerdict.PROVED : ClaimVerdict.OPEN, notes);
  }

  private void putClaim(Map<String, String> cells, SolverClaim claim) {
    cells.put(ResultRow.STATUS, claim.status());
    put(cells, ResultRow.COST, claim.cost());
    put(cells, ResultRow.LOWER_BOUND, claim.lowerBound());
    put(cells, ResultRow.ROOT_BOUND, claim.rootBound());
    double gap = 100 * (claim.cost() - optimum.value()) / optimum.value();
    put(cells, ResultRow.GAP_TO_KNOWN, Math.rint(gap * 1e4) / 1e4);
  }

  private static void putEffort(Map<String, String> cells, JsonNode result) {
    put(cells, ResultRow.NODES, SolverClaim.number(result.path("nodes")));
    put(cells, ResultRow.PEAK_MEMORY, SolverClaim.number(result.path("peakMemoryMiB")));
    for (Phase phase : Phase.values()) {
      JsonNode spent = result.path("phases").path(phase.key());
      put(cells, ResultRow.seconds(phase), SolverClaim.number(spent.path("seconds")));
      put(cells, ResultRow.calls(phase), SolverClaim.number(spent.path("calls")));
    }
    for (Event event : Event.values()) {
      put(
          cells,
          ResultRow.count(event),
          SolverClaim.number(result.path("events").path(event.key())));
    }
  }

  private static ResultRow row(
      Map<String, String> cells, ClaimVerdict verdict, List<String> notes) {
    cells.put(ResultRow.VERDICT, verdict.key());
    cells.put(ResultRow.NOTE, String.join("; ", notes));
    return new ResultRow(cells);
  }

  private static void put(Map<String, String> cells, String column, double value) {
    if (Double.isFinite(value)) cells.put(column, Tunables.plain(value));
  }
}
