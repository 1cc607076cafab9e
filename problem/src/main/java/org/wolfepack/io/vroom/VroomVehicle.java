package org.wolfepack.io.vroom;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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

  /** Its "type", by which jobs may give their times. */
  String kind() {
    return fields.text("type").orElse("");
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

  /** The jobs among its steps, by their positions from 1 among these ids. */
  int[] steps(List<String> jobs) {
    IntStream.Builder stops = IntStream.builder();
    for (JsonValue json : fields.list("steps")) {
      VroomFields step =
          VroomFields.of(
              json,
              "a step of " + fields.owner(),
              "type id service_at service_after service_before");
      String type = step.text("type").orElse("");
      if (type.equals("start") || type.equals("end")) continue;
      int job = type.equals("job") && step.has("id") ? jobs.indexOf(step.id()) : -1;
      if (job < 0)
        throw step.refuse("%s is neither its start, its end nor one of the jobs.", step.owner());
      stops.add(job + 1);
    }
    return stops.build().toArray();
  }

  /** With its fixed cost, and no other yet. */
  VehicleType type(int dimensions, int startSite, int endSite, int profile) {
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
        profile);
  }
}
