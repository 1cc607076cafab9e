package org.wolfepack.coordinator.trace;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.OutlinedNode;
import org.wolfepack.coordinator.request.Provenance;

/**
 * The events of a search in JSON Lines. Each line is a flat object, so that the file reads as one
 * table.
 */
final class EventLines {
  /** Raised when a field changes its meaning or goes. */
  private static final int FORMAT = 1;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private interface Details {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private final StreamedText file;
  private final boolean simulated;
  private final DoubleSupplier clock;

  EventLines(StreamedText file, boolean simulated, DoubleSupplier clock) {
    this.file = file;
    this.simulated = simulated;
    this.clock = clock;
  }

  void start(String instance, Provenance provenance) {
    line(
        "start",
        json -> {
          json.writeStringField("instance", instance);
          json.writeStringField("version", provenance.version());
          json.writeNumberField("seed", provenance.seed());
          json.writeArrayFieldStart("options");
          for (String option : provenance.options()) json.writeString(option);
          json.writeEndArray();
        });
  }

  void resume() {
    line("resume", json -> {});
  }

  /** {@code event} says which of the two has changed. */
  void bounds(String event, double lowerBound, double cost) {
    line(event, json -> writeBounds(json, lowerBound, cost));
  }

  void node(NodeEntry entry) {
    OutlinedNode node = entry.node();
    line(
        "node",
        json -> {
          json.writeNumberField("node", node.id());
          json.writeObjectField("parent", entry.hasParent() ? node.parent() : null);
          json.writeNumberField("depth", node.depth());
          json.writeStringField(
              "decision", entry.hasParent() ? String.join("; ", entry.decision()) : null);
          writeFinite(json, "bound", node.bound());
          json.writeStringField("fate", node.fate().key());
        });
  }

  void joined(int worker, String name, int threads) {
    line(
        "joined",
        json -> {
          json.writeNumberField("worker", worker);
          json.writeStringField("name", name);
          json.writeNumberField("threads", threads);
        });
  }

  void left(int worker, String name, @Nullable String fault) {
    line(
        "left",
        json -> {
          json.writeNumberField("worker", worker);
          json.writeStringField("name", name);
          json.writeStringField("fault", fault);
        });
  }

  void end(String status, double lowerBound, double cost) {
    line(
        "end",
        json -> {
          json.writeStringField("status", status);
          writeBounds(json, lowerBound, cost);
        });
  }

  private static void writeBounds(JsonGenerator json, double lowerBound, double cost)
      throws IOException {
    writeFinite(json, "lowerBound", lowerBound);
    writeFinite(json, "cost", cost);
  }

  private static void writeFinite(JsonGenerator json, String name, double value)
      throws IOException {
    json.writeObjectField(name, Double.isFinite(value) ? value : null);
  }

  private void line(String event, Details details) {
    file.write(
        out -> {
          try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeStringField("event", event);
            json.writeNumberField("seconds", clock.getAsDouble());
            json.writeBooleanField("simulated", simulated);
            details.writeTo(json);
            json.writeEndObject();
          }
          out.write('\n');
        });
  }
}
