package org.wolfepack.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.wolfepack.cli.console.JsonOutput;
import org.wolfepack.cli.console.ThisProcess;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/** The fields of {@code solve --json}. Scripts read them, so none is ever renamed or dropped. */
record ResultJson(Outcome outcome, ProblemAnswer answer) implements JsonOutput.FieldWriter {
  @Override
  public void write(JsonGenerator json) throws IOException {
    SolveResult result = outcome.result();
    json.writeStringField("instance", outcome.name());
    json.writeStringField("status", outcome.status());
    JsonOutput.cost(json, "cost", outcome.cost());
    JsonOutput.cost(json, "lowerBound", result.lowerBound());
    JsonOutput.real(json, "gapPercent", result.gapPercent());
    JsonOutput.real(json, "rootBound", outcome.rootBound());
    json.writeNumberField("nodes", result.nodes());
    JsonOutput.seconds(json, "seconds", outcome.seconds());
    json.writeBooleanField("resumed", result.resumed());
    json.writeStringField(
        "ending", result.ending().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    json.writeStringField("failure", result.failure());
    JsonOutput.strings(json, "obstacles", answer.obstacles());
    JsonOutput.strings(json, "warnings", outcome.warnings());
    answer.write(json);
    writeWorkers(json);
    writeStatistics(json, result.statistics());
    writeNumbers(json, "workerTime", result.workerTime().shares());
    writeNumbers(json, "criticalPath", result.criticalPath());
    OptionalLong memory = ThisProcess.peakMemory();
    json.writeFieldName("peakMemoryMiB");
    if (memory.isPresent()) json.writeNumber(memory.getAsLong());
    else json.writeNull();
  }

  private void writeWorkers(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("workers");
    for (SolveResult.WorkerSummary worker : outcome.result().workers()) {
      json.writeStartObject();
      json.writeStringField("name", worker.name());
      json.writeBooleanField("remote", worker.remote());
      json.writeNumberField("threads", worker.threads());
      JsonOutput.seconds(json, "busySeconds", worker.busySeconds());
      json.writeObjectFieldStart("tasks");
      for (Map.Entry<String, Long> kind : new TreeMap<>(worker.tasks()).entrySet()) {
        json.writeNumberField(kind.getKey(), kind.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeNumbers(JsonGenerator json, String name, Map<String, Double> numbers)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<String, Double> number : numbers.entrySet())
      JsonOutput.seconds(json, number.getKey(), number.getValue());
    json.writeEndObject();
  }

  private static void writeStatistics(JsonGenerator json, Statistics statistics)
      throws IOException {
    json.writeObjectFieldStart("phases");
    for (Phase phase : Phase.values()) {
      json.writeObjectFieldStart(phase.key());
      JsonOutput.seconds(json, "seconds", statistics.seconds(phase));
      json.writeNumberField("calls", statistics.calls(phase));
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeObjectFieldStart("events");
    for (Event event : Event.values()) json.writeNumberField(event.key(), statistics.count(event));
    json.writeEndObject();
  }
}
