package org.wolfepack.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;

/**
 * Elementary routes, packed end to end: route r is {@code stops[starts[r]]} up to {@code
 * stops[starts[r + 1]]}.
 */
public record RoutePool(char[] stops, int[] starts) {
  public static RoutePool of(Instance instance, List<int[]> walks) {
    // Labels are a little lenient on duration; a pool is not.
    List<int[]> routes =
        instance.durationLimit() == null ? walks : walks.stream().filter(instance::fits).toList();
    int[] starts = new int[routes.size() + 1];
    for (int route = 0; route < routes.size(); route++)
      starts[route + 1] = starts[route] + routes.get(route).length;
    char[] stops = new char[starts[routes.size()]];
    int at = 0;
    for (int[] route : routes) {
      for (int stop : route) stops[at++] = (char) stop;
    }
    return new RoutePool(stops, starts);
  }

  public static RoutePool concat(List<RoutePool> pieces) {
    char[] stops = new char[pieces.stream().mapToInt(piece -> piece.stops.length).sum()];
    int[] starts = new int[pieces.stream().mapToInt(RoutePool::size).sum() + 1];
    int route = 0;
    for (RoutePool piece : pieces) {
      int offset = starts[route];
      System.arraycopy(piece.stops, 0, stops, offset, piece.stops.length);
      for (int own = 1; own <= piece.size(); own++) starts[++route] = offset + piece.starts[own];
    }
    return new RoutePool(stops, starts);
  }

  public int size() {
    return starts.length - 1;
  }

  public long bytes() {
    return 2L * stops.length + 4L * starts.length;
  }

  public int[] route(int route) {
    int[] walk = new int[starts[route + 1] - starts[route]];
    Arrays.setAll(walk, at -> stops[starts[route] + at]);
    return walk;
  }

  public int length(int route) {
    return starts[route + 1] - starts[route];
  }

  public boolean visits(int route, int customer) {
    for (int at = starts[route]; at < starts[route + 1]; at++) {
      if (stops[at] == customer) return true;
    }
    return false;
  }

  public List<int[]> routes() {
    return routes(IntStream.range(0, size()).toArray());
  }

  public List<int[]> routes(int[] chosen) {
    return Arrays.stream(chosen).mapToObj(this::route).toList();
  }

  public RoutePool keeping(IntPredicate wanted) {
    int[] kept = IntStream.range(0, size()).filter(wanted).toArray();
    if (kept.length == size()) return this;
    int[] newStarts = new int[kept.length + 1];
    for (int at = 0; at < kept.length; at++)
      newStarts[at + 1] = newStarts[at] + starts[kept[at] + 1] - starts[kept[at]];
    char[] newStops = new char[newStarts[kept.length]];
    for (int at = 0; at < kept.length; at++) {
      System.arraycopy(
          stops, starts[kept[at]], newStops, newStarts[at], newStarts[at + 1] - newStarts[at]);
    }
    return new RoutePool(newStops, newStarts);
  }
}
