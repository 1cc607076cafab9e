package org.wolfepack.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One route of a solution as a dispatcher sees it.
 *
 * @param number what the plan calls it, from 1
 * @param schedule null if the problem says nothing about time
 */
public record Itinerary(
    RoutingModel model,
    int number,
    Route route,
    Vehicle vehicle,
    double cost,
    @Nullable Schedule schedule) {
  /** Numbered in their order, with the first vehicles of their types. */
  public static List<Itinerary> of(Instance instance, Solution solution) {
    RoutingModel model = instance.model();
    int[] vehicles = model.assign(solution.routes());
    List<Itinerary> all = new ArrayList<>();
    for (Route route : solution.routes())
      all.add(of(instance, all.size() + 1, route, model.vehicles().get(vehicles[all.size()])));
    return all;
  }

  public static Itinerary of(Instance instance, int number, Route route, Vehicle vehicle) {
    RoutingModel model = instance.model();
    Schedule schedule = model.isTimed() ? Schedule.safest(model, route) : null;
    return new Itinerary(model, number, route, vehicle, instance.routeCost(route), schedule);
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

  /** What it collects, in the input's unit. */
  public BigDecimal pickup() {
    return onBoard(stops().length);
  }

  /** The load on the vehicle at this position of its {@link #walk}, once that stop is served. */
  public BigDecimal onBoard(int position) {
    return new BigDecimal(model.notation().load(carried(0, position)));
  }

  public BigDecimal volumeOnBoard(int position) {
    return new BigDecimal(model.notation().volume(carried(1, position)));
  }

  private long carried(int dimension, int position) {
    return model.onBoard(route, dimension)[Math.min(position, stops().length)];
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
    Notation notation = model.notation();
    if (position == 0 || position > times.starts().length)
      return notation.minute(position == 0 ? times.departure() : times.end());
    double waited = times.waitAt(position - 1);
    double wait = notation.clock() ? Math.rint(waited) : Math.rint(10 * waited) / 10;
    return notation.minute(times.starts()[position - 1])
        + (wait > 0 ? ", waits " + Figures.plain(wait) : "");
  }
}
