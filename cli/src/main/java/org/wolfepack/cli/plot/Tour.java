package org.wolfepack.cli.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;

/**
 * A walk to draw: a route, or a subtour of a relaxation, which misses the depot.
 *
 * @param number from 1, among its own kind
 * @param walk its sites in driving order, with its depots; a subtour ends where it began
 * @param itinerary null for a subtour
 */
public record Tour(
    int number,
    int[] stops,
    int[] walk,
    String load,
    double cost,
    @Nullable Itinerary itinerary,
    String colour) {
  static Tour ofRoute(Itinerary route, String colour) {
    return new Tour(
        route.number(),
        route.stops(),
        route.walk(),
        route.load().toPlainString(),
        route.cost(),
        route,
        colour);
  }

  static Tour ofSubtour(int number, Instance instance, int[] stops, String colour) {
    int[] walk = IntStream.concat(IntStream.of(stops), IntStream.of(stops[0])).toArray();
    double cost =
        IntStream.range(1, walk.length)
            .mapToDouble(at -> instance.cost(walk[at - 1], walk[at]))
            .sum();
    return new Tour(
        number, stops, walk, instance.demands().format(instance.load(stops)), cost, null, colour);
  }

  boolean subtour() {
    return itinerary == null;
  }

  /** As on the map: "3" for a route, "S3" for a subtour. */
  public String tag() {
    return (subtour() ? "S" : "") + number;
  }

  String name() {
    return (subtour() ? "Subtour " : "Route ") + number;
  }

  JsonObject json() {
    List<Integer> sites = IntStream.of(walk).boxed().toList();
    return new JsonObject().put("label", describe()).put("colour", colour).put("walk", sites);
  }

  String describe() {
    String vehicle =
        itinerary == null || itinerary.model().types().size() == 1
            ? ""
            : ", vehicle " + itinerary.vehicle().name();
    return "%s: %s, load %s, cost %s%s"
        .formatted(name(), Figures.count(stops.length, "stop"), load, Figures.plain(cost), vehicle);
  }
}
