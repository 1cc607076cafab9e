package org.wolfepack.coordinator.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.coordinator.request.SearchTime;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.protocol.TaskTimes;
import org.wolfepack.search.Phase;

/** A trace in the Trace Event format, which Perfetto opens. Each worker is a process there. */
final class TraceFile implements Trace {
  static final int VERSION = 1;

  private final Provenance provenance;
  private final StreamedText file;

  /** By worker, when each row's last task ended. Tasks in one row may not overlap. */
  private final Map<Integer, List<Double>> rows = new HashMap<>();

  private String separator = "";

  TraceFile(StreamedText file, Provenance provenance) {
    this.file = file;
    this.provenance = provenance;
    file.write("{\"traceEvents\":[");
  }

  @Override
  public void worker(int id, String name, int threads) {
    write(
        new JsonObject().put("name", "process_name").put("ph", "M").put("pid", id),
        Map.of("name", name, "threads", threads));
  }

  @Override
  public void task(Span span, Map<String, Number> details) {
    Map<String, Object> args = new HashMap<>(details);
    args.put("task", span.task());
    args.put("outcome", span.outcome());
    TaskTimes effort = span.effort();
    if (effort != null) {
      args.put("computeSeconds", effort.computeSeconds());
      args.put("waitedForPeersSeconds", effort.waitedSeconds());
      args.put(
          "waitedForNetworkSeconds", Math.max(0, span.end() - span.start() - effort.seconds()));
      args.put("orderBytes", effort.orderBytes());
      args.put("answerBytes", span.answerBytes());
      for (Phase phase : Phase.values()) {
        double seconds =
            phase.ordinal() < effort.phaseSeconds().length
                ? effort.phaseSeconds()[phase.ordinal()]
                : 0;
        if (seconds > 0) args.put(phase.key() + "Seconds", seconds);
      }
    }
    long start = Math.round(span.start() * 1e6);
    JsonObject head =
        new JsonObject().put("dur", Math.round(span.end() * 1e6) - start).put("name", span.kind());
    write(
        head.put("ph", "X").put("pid", span.worker()).put("tid", row(span)).put("ts", start), args);
  }

  @Override
  public void end(SearchTime time) {
    JsonObject other =
        new JsonObject().put("seconds", time.seconds()).put("simulated", time.isSimulated());
    other.put("wolfepackTrace", VERSION).putAll(provenance.json());
    file.write("],\"otherData\":" + other.unescapedText() + "}");
  }

  /** Numbers rows apart from every worker's own number, which viewers take for its main thread. */
  private long row(Span span) {
    List<Double> ends = rows.computeIfAbsent(span.worker(), worker -> new ArrayList<>());
    int row = 0;
    while (row < ends.size() && ends.get(row) > span.start()) row++;
    if (row == ends.size()) ends.add(0.0);
    ends.set(row, span.end());
    return 10_000L * (span.worker() + 1) + row;
  }

  private void write(JsonObject head, Map<String, Object> args) {
    file.write(separator + head.put("args", new TreeMap<>(args)).unescapedText() + "\n");
    separator = ",";
  }
}
