package org.wolfepack.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One route of a solution as a dispatcher sees it.
 *
 * @param schedule null if the problem says nothing about time
 */
public record Itinerary(
    RoutingModel model, Route route, Vehicle vehicle, double cost, @Nullable Schedule schedule) {
  public static List<Itinerary> of(Instance instance, Solution solution) {
    RoutingModel model = instance.model();
    int[] vehicles = model.assign(solution.routes());
    boolean timed = model.isTimed();
    List<Itinerary> all = new ArrayList<>();
    for (Route route : solution.routes()) {
      Vehicle vehicle = model.vehicles().get(vehicles[all.size()]);
      Schedule schedule = timed ? Schedule.of(model, route) : null;
      all.add(new Itinerary(model, route, vehicle, instance.routeCost(route), schedule));
    }
    return all;
  }

  public int[] stops() {
    return route.stops();
  }

  public List<String> stopIds() {
    return IntStream.of(stops()).mapToObj(model::id).toList();
  }

  /** Its sites in driving order, with its depots. */
  public int[] walk() {
    return model.walk(route);
  }

  public String start() {
    return model.id(model.typeOf(route).start());
  }

  /** Null for an open route. */
  public @Nullable String end() {
    VehicleType type = model.typeOf(route);
    return type.isOpen() ? null : model.id(type.end());
  }

  public double distance() {
    return model.routeDistance(route);
  }

  /** In the input's unit. */
  public BigDecimal load() {
    long units = IntStream.of(stops()).mapToLong(stop -> model.sites().get(stop).demand()).sum();
    return new BigDecimal(model.notation().load(units));
  }

  /** In the input's unit. */
  public BigDecimal volume() {
    return new BigDecimal(model.notation().volume(model.routeVolume(route)));
  }

  /**
   * Each place with its time, such as "Ana (09:30, waits 5)". A stop's time is the start of its
   * service.
   */
  public List<String> inWords() {
    int[] walk = walk();
    List<String> places = new ArrayList<>();
    for (int at = 0; at < walk.length; at++)
      places.add(model.id(walk[at]) + (schedule == null ? "" : " (" + timeAt(schedule, at) + ")"));
    return places;
  }

  private String timeAt(Schedule times, int position) {
    if (position == 0 || position > times.starts().length)
      return model.notation().time(position == 0 ? times.departure() : times.end());
    double wait = Math.rint(10 * times.waitAt(position - 1)) / 10;
    return model.notation().time(times.starts()[position - 1])
        + (wait > 0 ? ", waits " + Figures.plain(wait) : "");
  }
}
