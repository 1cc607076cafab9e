package org.wolfepack.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.ReadOptions;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.tuning.Tunables;

/**
 * One run that {@code bench} is to make. It holds no instance, since thousands may be waiting.
 *
 * @param options of {@code solve}, {@code reading} and {@code upperBound} included
 * @param baseline in seconds; NaN if there is none
 * @param notes what the user should know of how it is run and judged
 */
record Trial(
    Path file,
    ReadOptions reading,
    List<String> options,
    Optimum optimum,
    double upperBound,
    double baseline,
    List<String> notes) {

  String name() {
    return InstanceFiles.name(file);
  }

  String optionsText() {
    return String.join(" ", options);
  }

  /** Re-checks what the solve claimed. */
  Row judge(SolveProcesses.Ending ending) {
    Map<String, String> cells = new HashMap<>();
    cells.put(Row.NAME, name());
    cells.put(Row.OPTIONS, optionsText());
    cells.put(Row.SECONDS, Numbers.fixed(ending.seconds(), 3));
    put(cells, Row.KNOWN, optimum.value());
    put(cells, Row.BASELINE, Math.rint(baseline * 1e4) / 1e4);
    JsonNode result = ending.result();
    if (result == null) return row(cells, Verdict.FAILED, List.of(ending.failure()));
    Instance instance = InstanceReader.read(file, reading).instance();
    Claim claim = Claim.of(result, instance);
    putClaim(cells, claim);
    putEffort(cells, result);
    List<String> objections = new Referee(instance, optimum, upperBound).objections(claim);
    if (!objections.isEmpty()) return row(cells, Verdict.WRONG, objections);
    return row(cells, claim.isProof() ? Verdict.PROVED : Verdict.OPEN, notes);
  }

  private void putClaim(Map<String, String> cells, Claim claim) {
    cells.put(Row.STATUS, claim.status());
    put(cells, Row.COST, claim.cost());
    put(cells, Row.LOWER_BOUND, claim.lowerBound());
    put(cells, Row.ROOT_BOUND, claim.rootBound());
    double gap = 100 * (claim.cost() - optimum.value()) / optimum.value();
    put(cells, Row.GAP_TO_KNOWN, Math.rint(gap * 1e4) / 1e4);
  }

  private static void putEffort(Map<String, String> cells, JsonNode result) {
    put(cells, Row.NODES, Claim.number(result.path("nodes")));
    put(cells, Row.PEAK_MEMORY, Claim.number(result.path("peakMemoryMiB")));
    for (Phase phase : Phase.values()) {
      JsonNode spent = result.path("phases").path(phase.key());
      put(cells, Row.seconds(phase), Claim.number(spent.path("seconds")));
      put(cells, Row.calls(phase), Claim.number(spent.path("calls")));
    }
    for (Event event : Event.values()) {
      put(cells, Row.count(event), Claim.number(result.path("events").path(event.key())));
    }
  }

  private static Row row(Map<String, String> cells, Verdict verdict, List<String> notes) {
    cells.put(Row.VERDICT, verdict.key());
    cells.put(Row.NOTE, String.join("; ", notes));
    return new Row(cells);
  }

  private static void put(Map<String, String> cells, String column, double value) {
    if (Double.isFinite(value)) cells.put(column, Tunables.plain(value));
  }
}
