package org.wolfepack.io.vroom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wolfepack.io.text.JsonValue;
import org.wolfepack.io.time.OpenHours;
import org.wolfepack.problem.Site;

/** A job. */
record VroomJob(VroomFields fields, VroomLocation location, TaskTime setup, TaskTime service) {
  /** In seconds, by the type of the vehicle. */
  record TaskTime(long usual, Map<String, Long> byType) {
    long on(VroomVehicle vehicle) {
      return byType.isEmpty() ? usual : byType.getOrDefault(vehicle.kind(), usual);
    }
  }

  private static final int TOP_PRIORITY = 100;
  private static final String KEYS =
      "id description location location_index setup service setup_per_type service_per_type delivery pickup amount skills priority time_windows";

  static VroomJob read(JsonValue json) {
    VroomFields fields = VroomFields.withId(json, "job", KEYS);
    VroomLocation location = fields.location("location");
    if (location == null)
      throw fields.refuse("%s has neither a location nor a location_index.", fields.owner());
    return new VroomJob(fields, location, time(fields, "setup"), time(fields, "service"));
  }

  private static TaskTime time(VroomFields fields, String key) {
    String what = fields.what(key + "_per_type");
    Map<String, Long> byType = new HashMap<>();
    fields
        .json()
        .get(key + "_per_type")
        .map(value -> value.object(what))
        .orElse(Map.of())
        .forEach(
            (type, time) -> byType.put(type, VroomFields.whole(time, what, VroomFields.LARGEST)));
    return new TaskTime(fields.whole(key).orElse(0L), byType);
  }

  boolean hasWindow() {
    return fields.has("time_windows");
  }

  /** {@code stay} is its service in the model. */
  Site site(int dimensions, long stay) {
    List<JsonValue> windows = fields.list("time_windows");
    if (windows.size() > 1)
      throw fields.refuse(
          "%s has %s time_windows, but Wolfepack models one window for a stop.",
          fields.owner(), windows.size());
    if (hasWindow() && windows.isEmpty())
      throw fields.refuse("%s is an empty list.", fields.what("time_windows"));
    OpenHours hours = fields.window(windows.stream().findFirst());
    boolean deprecated = !fields.has("delivery") && !fields.has("pickup");
    List<Long> delivery = fields.amounts(deprecated ? "amount" : "delivery", dimensions);
    int priority =
        fields
            .json()
            .get("priority")
            .map(value -> (int) VroomFields.whole(value, fields.what("priority"), TOP_PRIORITY))
            .orElse(0);
    return new Site(
        fields.id(),
        dimensions > 0 ? delivery.get(0) : 0,
        dimensions > 1 ? delivery.get(1) : 0,
        hours.ready,
        hours.due,
        (double) stay,
        fields.skills(),
        delivery.stream().skip(2).toList(),
        fields.amounts("pickup", dimensions),
        Set.of(),
        Site.COMPULSORY,
        priority);
  }
}
