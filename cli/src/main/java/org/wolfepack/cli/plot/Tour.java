package org.wolfepack.cli.plot;

import java.util.stream.IntStream;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;

/**
 * A closed walk to draw: a route, or a subtour of a relaxation, which misses the depot.
 *
 * @param number from 1, among its own kind
 */
public record Tour(int number, int[] stops, boolean subtour, String colour) {
  /** The vertices in driving order, ending where they began. */
  int[] walk() {
    IntStream start = subtour ? IntStream.empty() : IntStream.of(0);
    IntStream end = IntStream.of(subtour ? stops[0] : 0);
    return IntStream.concat(IntStream.concat(start, IntStream.of(stops)), end).toArray();
  }

  public double cost(Instance instance) {
    int[] walk = walk();
    return IntStream.range(1, walk.length)
        .mapToDouble(at -> instance.cost(walk[at - 1], walk[at]))
        .sum();
  }

  public String load(Instance instance) {
    return instance.demands().format(instance.routeLoad(stops));
  }

  /** As on the map: "3" for a route, "S3" for a subtour. */
  public String tag() {
    return (subtour ? "S" : "") + number;
  }

  String name() {
    return (subtour ? "Subtour " : "Route ") + number;
  }

  String describe(Instance instance) {
    return "%s: %s, load %s, cost %s"
        .formatted(
            name(),
            Figures.count(stops.length, "stop"),
            load(instance),
            Figures.plain(cost(instance)));
  }
}
