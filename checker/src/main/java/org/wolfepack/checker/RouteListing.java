package org.wolfepack.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.problem.Route;

/**
 * Lists one vehicle type's elementary routes up to a reduced cost, in which rank-1 cuts have full
 * memory. A path is dropped if another over the same customers has a lower rank and uses no more,
 * since the first solution cannot have it.
 */
final class RouteListing {
  private record Visited(long hash, BitSet customers) {
    Visited and(int customer) {
      BitSet more = (BitSet) customers.clone();
      more.set(customer);
      return new Visited(hash ^ RouteRanks.hash(customer), more);
    }

    @Override
    public int hashCode() {
      return (int) hash;
    }
  }

  private record Partial(int[] stops, Visited visited, long[] rank, long[] label) {}

  private final AtomicLong held = new AtomicLong();
  private final Region region;
  private final RouteRanks ranks;
  private final int type;
  private final WalkLabelling forward;
  private final long threshold;

  /** {@code forward} must carry all resources, and both directions must be finished. */
  RouteListing(Region region, int type, WalkLabelling forward, long threshold) {
    this.region = region;
    this.type = type;
    this.forward = forward;
    this.threshold = threshold;
    ranks = region.model().ranks;
  }

  List<Route> routes(List<Route> rivals) {
    int size = region.model().size;
    Map<Visited, List<Partial>> routes = new HashMap<>();
    List<List<Partial>> layer = new ArrayList<>(Collections.nCopies(size, List.of()));
    long[] empty = forward.amounts.emptyPath(forward.stride);
    Partial start = new Partial(new int[0], new Visited(0, new BitSet()), new long[3], empty);
    layer.set(0, List.of(start));
    long[] limits = new long[forward.stride];
    while (layer.stream().anyMatch(paths -> !paths.isEmpty())) {
      List<List<Partial>> shorter = layer;
      held.set(routes.size() + layer.stream().mapToLong(List::size).sum());
      layer =
          IntStream.range(0, size)
              .parallel()
              .mapToObj(head -> head == 0 ? List.<Partial>of() : extendTo(head, shorter))
              .toList();
      for (int tail : forward.tails[0]) {
        for (Partial path : layer.get(tail)) {
          // The first solution is still the first with any route reversed.
          if (region.model().reversible && path.stops[0] > tail) continue;
          if (!forward.completes(path.label, 0, tail, 0, 0, threshold, limits)) continue;
          long[] rank = rankAfter(path, tail, 0);
          offer(routes, new Partial(path.stops, path.visited, rank, new long[0]));
        }
      }
    }
    for (Route rival : rivals) {
      if (rival.type() != type) continue;
      Visited customers = start.visited;
      for (int stop : rival.stops()) customers = customers.and(stop);
      List<Partial> found = routes.get(customers);
      if (found != null && !found.isEmpty() && outranks(rival, found.get(0))) found.clear();
    }
    return routes.values().stream()
        .flatMap(List::stream)
        .map(route -> new Route(type, route.stops))
        .filter(region::mayUse)
        .toList();
  }

  private long[] rankAfter(Partial path, int tail, int head) {
    return ranks.waited(
        ranks.extended(path.rank, type, tail, head),
        type,
        forward.amounts.waiting(path.label, 0, tail, head));
  }

  private boolean outranks(Route rival, Partial route) {
    int[] stops = rival.stops();
    if (Arrays.equals(stops, route.stops)) return false;
    int[] reverse =
        IntStream.range(0, stops.length).map(at -> stops[stops.length - 1 - at]).toArray();
    return Stream.of(rival, new Route(type, reverse))
        .anyMatch(
            other ->
                region.model().admits(other) && Arrays.compare(ranks.of(other), route.rank) < 0);
  }

  private List<Partial> extendTo(int head, List<List<Partial>> shorter) {
    Map<Visited, List<Partial>> made = new HashMap<>();
    long[] limits = new long[forward.stride];
    int[] ngSet = forward.ngSets[head];
    for (int tail : forward.tails[head]) {
      for (Partial path : shorter.get(tail)) {
        BitSet visited = path.visited.customers;
        if (visited.get(head)) continue;
        long memory = 0;
        for (int at = 1; at < ngSet.length; at++) memory |= visited.get(ngSet[at]) ? 1L << at : 0;
        if (!forward.completes(path.label, 0, tail, head, memory, threshold, limits)) continue;
        long[] label = new long[forward.stride];
        if (!forward.extend(path.label, 0, tail, head, visited, label)) continue;
        int[] stops = Arrays.copyOf(path.stops, path.stops.length + 1);
        stops[path.stops.length] = head;
        long[] rank = rankAfter(path, tail, head);
        offer(made, new Partial(stops, path.visited.and(head), rank, label));
      }
    }
    return made.values().stream().flatMap(List::stream).toList();
  }

  private void offer(Map<Visited, List<Partial>> kept, Partial path) {
    List<Partial> alike = kept.computeIfAbsent(path.visited, visited -> new ArrayList<>(1));
    for (Partial other : alike) {
      if (beats(other, path)) return;
    }
    int before = alike.size();
    alike.removeIf(other -> beats(path, other));
    alike.add(path);
    // Giving up is quicker than a collector that has almost no room.
    long bytes = 300 + 8L * forward.stride + 4L * path.stops.length;
    if (alike.size() > before && held.incrementAndGet() * bytes > Runtime.getRuntime().maxMemory())
      throw new OutOfMemoryError("too many paths");
  }

  /** A whole route has no label, since what it has used no longer matters. */
  private boolean beats(Partial one, Partial other) {
    return Arrays.compare(one.rank, other.rank) < 0
        && (one.label.length == 0
            || (forward.amounts.areWithin(one.label, 0, other.label)
                && forward.amounts.leadOver(one.label, 0, other.label) == 0));
  }
}
