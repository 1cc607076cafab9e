package org.wolfepack.cli.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.io.text.JsonObject;

/**
 * One line of the queue.
 *
 * @param state {@code queued}, {@code running} or {@code ended}
 * @param status as in a result; null until it has ended
 */
public record Brief(
    String id,
    String instance,
    String state,
    Instant submitted,
    @Nullable String status,
    SolveProgress progress) {
  public static final String QUEUED = "queued";
  public static final String RUNNING = "running";
  public static final String ENDED = "ended";

  /** The progress of a solve that has not begun. */
  public static final SolveProgress NOTHING =
      new SolveProgress(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 1, 0, false);

  /** Reads what {@link #json} wrote. */
  public static Brief of(JsonNode json) {
    SolveProgress progress =
        new SolveProgress(
            json.path("seconds").asDouble(),
            json.path("lowerBound").asDouble(Double.NEGATIVE_INFINITY),
            json.path("cost").asDouble(Double.POSITIVE_INFINITY),
            json.path("nodes").asLong(),
            json.path("openNodes").asLong(),
            json.path("connected").asInt(),
            json.path("waiting").asBoolean());
    return new Brief(
        json.path("id").asText(),
        json.path("instance").asText(),
        json.path("state").asText(),
        Instant.parse(json.path("submitted").asText()),
        json.path("status").textValue(),
        progress);
  }

  public Brief with(String newState, @Nullable String newStatus, SolveProgress newProgress) {
    return new Brief(id, instance, newState, submitted, newStatus, newProgress);
  }

  public JsonObject json() {
    return new JsonObject()
        .put("id", id)
        .put("instance", instance)
        .put("state", state)
        .put("submitted", submitted.toString())
        .put("status", status)
        .cost("cost", progress.cost())
        .cost("lowerBound", progress.lowerBound())
        .put("gapPercent", progress.gapPercent())
        .put("nodes", progress.nodes())
        .put("openNodes", progress.openNodes())
        .put("connected", progress.workers())
        .put("waiting", progress.waiting())
        .seconds("seconds", progress.seconds());
  }
}
