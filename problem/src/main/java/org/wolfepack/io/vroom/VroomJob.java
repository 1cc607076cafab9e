package org.wolfepack.io.vroom;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.JsonValue;
import org.wolfepack.io.time.OpenHours;
import org.wolfepack.problem.Site;

/** A job, with the times that it takes on every vehicle of this fleet. */
record VroomJob(VroomFields fields, VroomLocation location, long setup, long service) {
  private static final int TOP_PRIORITY = 100;
  private static final String KEYS =
      "id description location location_index setup service setup_per_type service_per_type delivery pickup amount skills priority time_windows";

  static VroomJob read(JsonValue json, List<VroomVehicle> vehicles) {
    VroomFields fields = VroomFields.withId(json, "job", KEYS);
    VroomLocation location = fields.location("location");
    if (location == null)
      throw fields.refuse("%s has neither a location nor a location_index.", fields.owner());
    return new VroomJob(
        fields, location, time(fields, "setup", vehicles), time(fields, "service", vehicles));
  }

  private static long time(VroomFields fields, String key, List<VroomVehicle> vehicles) {
    String perType = key + "_per_type";
    Map<String, JsonValue> byType =
        fields
            .json()
            .get(perType)
            .map(value -> value.object(fields.what(perType)))
            .orElse(Map.of());
    long usual = fields.whole(key).orElse(0L);
    Set<String> needs = fields.skills();
    List<Long> times =
        vehicles.stream()
            .filter(vehicle -> byType.isEmpty() || vehicle.fields().skills().containsAll(needs))
            .map(
                vehicle ->
                    vehicle
                        .fields()
                        .text("type")
                        .map(byType::get)
                        .map(
                            own ->
                                VroomFields.whole(own, fields.what(perType), VroomFields.LARGEST))
                        .orElse(usual))
            .distinct()
            .toList();
    if (times.size() > 1)
      throw fields.refuse(
          Unsupported.asksFor(fields.what(perType), "a time that depends on the vehicle"));
    return times.isEmpty() ? usual : times.get(0);
  }

  boolean hasWindow() {
    return fields.has("time_windows");
  }

  /** {@code stay} is its service, with its setup if that is always due. */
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
            fields.skills())
        .withLoads(delivery.stream().skip(2).toList(), fields.amounts("pickup", dimensions))
        .withPriority(priority);
  }
}
