package org.wolfepack.io.vroom;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.JsonValue;
import org.wolfepack.io.time.OpenHours;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.VehicleType;

/** A vehicle. It has a start, an end or both. */
record VroomVehicle(
    VroomFields fields,
    VroomFields costs,
    @Nullable VroomLocation start,
    @Nullable VroomLocation end) {
  static final long SECONDS_PER_HOUR = 3600;
  private static final int TOP_SPEED_FACTOR = 5;
  private static final String KEYS =
      "id description type profile start start_index end end_index capacity costs skills time_window breaks speed_factor max_tasks max_travel_time max_distance steps";

  static VroomVehicle read(JsonValue json) {
    VroomFields fields = VroomFields.withId(json, "vehicle", KEYS);
    fields.refuseAny("breaks", "breaks");
    JsonValue none = new JsonValue(json.token(), json.kind(), Map.of(), List.of(), json.numbers());
    VroomFields costs =
        VroomFields.of(
            json.get("costs").orElse(none),
            fields.what("costs"),
            "fixed per_hour per_task_hour per_km");
    VroomVehicle vehicle =
        new VroomVehicle(fields, costs, fields.location("start"), fields.location("end"));
    if (vehicle.start == null && vehicle.end == null)
      throw fields.refuse("%s has neither a start nor an end.", fields.owner());
    return vehicle;
  }

  String profile() {
    return fields.text("profile").orElse("car");
  }

  /** The percentage of the matrix's travel times that it takes. */
  long pace() {
    String what = fields.what("speed_factor");
    double factor =
        fields.json().get("speed_factor").map(value -> value.number(what).real(what)).orElse(1.0);
    if (factor <= 0 || factor > TOP_SPEED_FACTOR)
      throw fields.refuse("%s must be above 0 and at most 5.", what);
    return Math.round(100 / factor);
  }

  long perHour() {
    return costs.whole("per_hour").orElse(SECONDS_PER_HOUR);
  }

  long perTaskHour() {
    return costs.whole("per_task_hour").orElse(0L);
  }

  long perKilometre() {
    return costs.whole("per_km").orElse(0L);
  }

  boolean needsDistances() {
    return perKilometre() > 0 || fields.has("max_distance");
  }

  /** With its fixed cost, and no other yet. */
  VehicleType type(int dimensions, int startSite, int endSite) {
    List<Long> capacity = fields.amounts("capacity", dimensions);
    OpenHours shift = fields.window(fields.json().get("time_window"));
    int mostTasks = (int) Math.min(VehicleType.UNLIMITED, fields.limit("max_tasks"));
    return new VehicleType(
        fields.id(),
        mostTasks == 0 ? 0 : 1,
        dimensions > 0 ? capacity.get(0) : VehicleType.NO_LIMIT,
        dimensions > 1 ? capacity.get(1) : VehicleType.NO_LIMIT,
        startSite,
        endSite,
        costs.whole("fixed").orElse(0L).doubleValue(),
        0,
        shift.ready,
        shift.due,
        Double.POSITIVE_INFINITY,
        fields.limit("max_distance"),
        fields.skills(),
        capacity.stream().skip(2).toList(),
        TimeCosts.FREE,
        Math.max(1, mostTasks),
        fields.limit("max_travel_time"),
        0);
  }
}
