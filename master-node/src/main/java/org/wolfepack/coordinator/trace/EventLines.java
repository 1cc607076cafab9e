package org.wolfepack.coordinator.trace;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.OutlinedNode;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.io.text.JsonObject;

/**
 * The events of a search in JSON Lines. Each line is a flat object, so that the file reads as one
 * table.
 */
record EventLines(StreamedText file, boolean simulated, DoubleSupplier clock) {
  /** Raised when a field changes its meaning or goes. */
  private static final int FORMAT = 1;

  void start(String instance, Provenance provenance) {
    write(event("start").put("instance", instance).putAll(provenance.json()));
  }

  void resume() {
    write(event("resume"));
  }

  /** {@code event} says which of the two has changed. */
  void bounds(String event, double lowerBound, double cost) {
    write(event(event).put("lowerBound", lowerBound).put("cost", cost));
  }

  void node(NodeEntry entry) {
    OutlinedNode node = entry.node();
    write(
        event("node")
            .put("node", node.id())
            .put("parent", entry.hasParent() ? node.parent() : null)
            .put("depth", node.depth())
            .put("decision", entry.hasParent() ? String.join("; ", entry.decision()) : null)
            .put("bound", node.bound())
            .put("fate", node.fate().key()));
  }

  void joined(int worker, String name, int threads) {
    write(event("joined").put("worker", worker).put("name", name).put("threads", threads));
  }

  void left(int worker, String name, @Nullable String fault) {
    write(event("left").put("worker", worker).put("name", name).put("fault", fault));
  }

  void end(String status, double lowerBound, double cost) {
    write(event("end").put("status", status).put("lowerBound", lowerBound).put("cost", cost));
  }

  private JsonObject event(String kind) {
    return new JsonObject()
        .put("format", FORMAT)
        .put("event", kind)
        .put("seconds", clock.getAsDouble())
        .put("simulated", simulated);
  }

  private void write(JsonObject line) {
    file.write(line.unescapedText() + "\n");
  }
}
