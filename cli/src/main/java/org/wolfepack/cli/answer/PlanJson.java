package org.wolfepack.cli.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.PlanChanges;
import org.wolfepack.io.plan.Unserved;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Schedule;

/** A plan's fields in the JSON of solve and of verify. */
public final class PlanJson {
  private PlanJson() {}

  public static void addTo(JsonObject json, @Nullable DayPlan plan) {
    PlanChanges changes = plan == null ? null : plan.changes();
    json.put(
            "routes",
            plan == null ? List.of() : plan.routes().stream().map(PlanJson::route).toList())
        .put(
            "unserved",
            plan == null ? List.of() : plan.unserved().stream().map(PlanJson::unserved).toList())
        .put("changes", changes == null ? null : changes(changes));
  }

  private static JsonObject route(Itinerary route) {
    JsonObject json =
        new JsonObject()
            .put("route", route.number())
            .put("stops", route.stopIds())
            .put("load", route.load())
            .cost("cost", route.cost())
            .put("vehicle", route.vehicle().name())
            .put("start", route.start())
            .put("end", route.end())
            .cost("distance", route.distance())
            .put(
                "onBoard",
                IntStream.rangeClosed(1, route.stops().length).mapToObj(route::onBoard).toList());
    if (route.model().limitsVolume()) json.put("volume", route.volume());
    Schedule schedule = route.schedule();
    if (schedule == null) return json;
    return json.cost("departure", schedule.departure())
        .cost("duration", schedule.duration())
        .put("times", Arrays.stream(schedule.starts()).boxed().toList())
        .put("arrivals", Arrays.stream(schedule.arrivals()).boxed().toList());
  }

  private static JsonObject unserved(Unserved stop) {
    return new JsonObject().put("id", stop.id()).put("reason", stop.reason());
  }

  private static JsonObject changes(PlanChanges changes) {
    List<JsonObject> moves = new ArrayList<>();
    for (PlanChanges.Move move : changes.moves())
      moves.add(
          new JsonObject().put("id", move.id()).put("from", move.from()).put("to", move.to()));
    return new JsonObject()
        .put("kept", changes.kept())
        .put("unchanged", changes.unchanged())
        .put("cancelled", changes.cancelled())
        .put("moves", moves);
  }
}
