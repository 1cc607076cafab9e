package org.wolfepack.coordinator.trace;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.coordinator.request.SearchTime;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.PendingFile;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.protocol.TaskTimes;
import org.wolfepack.search.Phase;

/** A trace in the Trace Event format, which Perfetto opens. Each worker is a process there. */
public final class TraceFile implements Trace {
  static final int VERSION = 1;

  private final Provenance provenance;
  private final PendingFile file;
  private final JsonGenerator json;

  /** By worker, when each row's last task ended. Tasks in one row may not overlap. */
  private final Map<Integer, List<Double>> rows = new HashMap<>();

  private @Nullable IOException failure;

  public TraceFile(Path path, Provenance provenance) {
    this.provenance = provenance;
    try {
      file = PendingFile.open(path);
      json = new JsonFactory().createGenerator(file.stream(), JsonEncoding.UTF8);
      json.writeStartObject();
      json.writeArrayFieldStart("traceEvents");
    } catch (InputException e) {
      throw new SetupException(String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw new SetupException(
          path + ": the trace cannot be written: " + AtomicFiles.describe(e) + ".", e);
    }
  }

  @Override
  public void worker(int id, String name, int threads) {
    event(
        Map.of("name", "process_name", "ph", "M", "pid", id),
        Map.of("name", name, "threads", threads));
  }

  @Override
  public void task(Span span, Map<String, Number> details) {
    Map<String, Object> args = new TreeMap<>(details);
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
    Map<String, Object> head =
        new HashMap<>(Map.of("name", span.kind(), "ph", "X", "pid", span.worker()));
    head.putAll(Map.of("tid", row(span), "ts", start, "dur", Math.round(span.end() * 1e6) - start));
    event(head, args);
  }

  @Override
  public void finish(SearchTime time) throws IOException {
    try {
      if (failure != null) throw failure;
      json.writeEndArray();
      json.writeObjectFieldStart("otherData");
      json.writeNumberField("seconds", time.seconds());
      json.writeBooleanField("simulated", time.isSimulated());
      json.writeNumberField("wolfepackTrace", VERSION);
      json.writeStringField("version", provenance.version());
      json.writeNumberField("seed", provenance.seed());
      json.writeArrayFieldStart("options");
      for (String option : provenance.options()) json.writeString(option);
      json.writeEndArray();
      json.writeEndObject();
      json.writeEndObject();
      json.close();
      file.commit();
    } finally {
      discard();
    }
  }

  @Override
  public void discard() {
    try {
      file.close();
    } catch (IOException e) {
      LoggerFactory.getLogger(TraceFile.class).debug("A draft trace was left behind", e);
    }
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

  /** A full disk must not end the search, so a failure waits for {@link #finish}. */
  private void event(Map<String, Object> head, Map<String, Object> args) {
    if (failure != null) return;
    try {
      json.writeStartObject();
      fields(head);
      json.writeObjectFieldStart("args");
      fields(args);
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      failure = e;
    }
  }

  private void fields(Map<String, Object> values) throws IOException {
    for (Map.Entry<String, Object> field : new TreeMap<>(values).entrySet())
      json.writeObjectField(field.getKey(), field.getValue());
  }
}
