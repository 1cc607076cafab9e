package org.wolfepack.cli.answer;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wolfepack.cli.console.ThisProcess;
import org.wolfepack.coordinator.request.SearchTime;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/** The fields of {@code solve --json}. Scripts read them, so none is ever renamed or dropped. */
final class ResultJson {
  private ResultJson() {}

  static JsonObject of(Outcome outcome, ProblemAnswer answer) {
    SolveResult result = outcome.result();
    JsonObject json =
        new JsonObject()
            .put("instance", outcome.name())
            .put("status", result.status().key())
            .cost("cost", result.cost())
            .cost("lowerBound", result.lowerBound())
            .put("gapPercent", result.gapPercent())
            // Once arcs are fixed, the root's bound holds only for solutions that are still wanted.
            .put("rootBound", Math.min(result.rootBound(), result.lowerBound()))
            .put("nodes", result.nodes())
            .seconds("seconds", outcome.seconds())
            .seconds("searchSeconds", result.searchTime().seconds())
            .put("resumed", result.resumed())
            .put(
                "ending",
                result.ending() == SolveResult.Ending.NOT_YET ? null : result.ending().key())
            .put("failure", result.failure())
            .put("obstacles", answer.obstacles())
            .put("warnings", outcome.warnings())
            .putAll(outcome.provenance().json());
    answer.addTo(json);
    SearchTime time = result.searchTime();
    if (time.isSimulated())
      json.put("simulatedSeconds", time.seconds()).put("searchHash", time.hash());
    json.put("workers", result.workers().stream().map(ResultJson::worker).toList());
    addStatistics(json, result.statistics());
    return json.put("workerTime", rounded(result.workerTime().shares()))
        .put("machineTime", rounded(result.machineTime().byName()))
        .put("criticalPath", rounded(result.criticalPath()))
        .cost("peakMemoryMiB", ThisProcess.peakMemory())
        .put("history", history(result));
  }

  /** Seconds, bound and cost at each change, and at the end. */
  static List<List<Double>> history(SolveResult result) {
    return result.wholeHistory().stream()
        .map(then -> List.of(Math.rint(then.seconds() * 1e4) / 1e4, then.lowerBound(), then.cost()))
        .toList();
  }

  private static JsonObject worker(SolveResult.WorkerSummary worker) {
    return new JsonObject()
        .put("name", worker.name())
        .put("remote", worker.remote())
        .put("threads", worker.threads())
        .seconds("busySeconds", worker.busySeconds())
        .put("tasks", new TreeMap<>(worker.tasks()));
  }

  private static JsonObject rounded(Map<String, Double> numbers) {
    JsonObject json = new JsonObject();
    numbers.forEach(json::seconds);
    return json;
  }

  private static void addStatistics(JsonObject json, Statistics statistics) {
    JsonObject phases = new JsonObject();
    for (Phase phase : Phase.values()) {
      JsonObject spent = new JsonObject().seconds("seconds", statistics.seconds(phase));
      phases.put(phase.key(), spent.put("calls", statistics.calls(phase)));
    }
    JsonObject events = new JsonObject();
    for (Event event : Event.values()) events.put(event.key(), statistics.count(event));
    json.put("phases", phases).put("events", events);
  }
}
