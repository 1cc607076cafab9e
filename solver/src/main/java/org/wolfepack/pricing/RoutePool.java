package org.wolfepack.pricing;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wolfepack.master.NearColumns;
import org.wolfepack.parallel.Shared;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/**
 * Routes, packed end to end: route r is {@code stops[starts[r]]} up to {@code stops[starts[r +
 * 1]]}.
 *
 * @param types by route, its vehicle type; empty if all have the first
 */
public record RoutePool(char[] stops, int[] starts, char[] types) implements Shared {
  public RoutePool(char[] stops, int[] starts) {
    this(stops, starts, new char[0]);
  }

  /** Puts together the pools of each vehicle type in turn. */
  public static RoutePool ofTypes(List<RoutePool> byType) {
    if (byType.size() == 1) return byType.get(0);
    return concat(
        IntStream.range(0, byType.size()).mapToObj(type -> byType.get(type).ofType(type)).toList());
  }

  public static RoutePool of(NearColumns near) {
    return new RoutePool(near.items(), near.starts()).ofType(near.type());
  }

  /** The same routes, all of one type. */
  private RoutePool ofType(int type) {
    char[] all = new char[size()];
    Arrays.fill(all, (char) type);
    return new RoutePool(stops, starts, all);
  }

  public int type(int route) {
    return types.length == 0 ? 0 : types[route];
  }

  /** A pool of the routes of an instance's only type. */
  public static RoutePool of(Instance instance, List<int[]> walks) {
    // Labels may be lenient on a resource that they ignore; a pool is not.
    return packed(
        instance.limits().isEmpty()
            ? walks
            : walks.stream().filter(stops -> instance.fits(Route.of(stops))).toList());
  }

  /** Any walks, of the first type. */
  public static RoutePool packed(List<int[]> routes) {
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
    if (pieces.stream().allMatch(piece -> piece.types.length == 0))
      return new RoutePool(stops, starts);
    CharBuffer types = CharBuffer.allocate(route);
    pieces.forEach(piece -> types.put(Arrays.copyOf(piece.types, piece.size())));
    return new RoutePool(stops, starts, types.array());
  }

  /** With these routes, of any type, at the end. */
  public RoutePool with(List<Route> routes) {
    RoutePool all = concat(List.of(this, packed(routes.stream().map(Route::stops).toList())));
    char[] allTypes = Arrays.copyOf(types, all.size());
    for (int at = 0; at < routes.size(); at++) allTypes[size() + at] = (char) routes.get(at).type();
    return new RoutePool(all.stops, all.starts, allTypes);
  }

  public int size() {
    return starts.length - 1;
  }

  public long bytes() {
    return 2L * (stops.length + types.length) + 4L * starts.length;
  }

  public Route route(int route) {
    int[] walk = new int[starts[route + 1] - starts[route]];
    Arrays.setAll(walk, at -> stops[starts[route] + at]);
    return new Route(type(route), walk);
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

  public List<Route> routes() {
    return routes(IntStream.range(0, size()).toArray());
  }

  public List<Route> routes(int[] chosen) {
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
    char[] newTypes = new char[types.length == 0 ? 0 : kept.length];
    for (int at = 0; at < newTypes.length; at++) newTypes[at] = types[kept[at]];
    return new RoutePool(newStops, newStarts, newTypes);
  }

  /**
   * For a pool of one type: a word for its sizes, and then all lengths and all stops, four to a
   * word.
   */
  public long[] toWords() {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (2 + (size() + stops.length) / 4));
    CharBuffer chars = bytes.putInt(size()).putInt(stops.length).asCharBuffer();
    for (int route = 0; route < size(); route++) chars.put((char) length(route));
    chars.put(stops);
    long[] words = new long[bytes.capacity() / Long.BYTES];
    bytes.rewind().asLongBuffer().get(words);
    return words;
  }

  public static RoutePool ofWords(long[] words) {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * words.length);
    bytes.asLongBuffer().put(words);
    RoutePool pool =
        new RoutePool(new char[bytes.getInt(Integer.BYTES)], new int[bytes.getInt(0) + 1]);
    CharBuffer chars = bytes.position(Long.BYTES).asCharBuffer();
    for (int route = 0; route < pool.size(); route++)
      pool.starts[route + 1] = pool.starts[route] + chars.get();
    chars.get(pool.stops);
    return pool;
  }
}
