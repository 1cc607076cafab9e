package org.wolfepack.branching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.formulation.TypeBound;
import org.wolfepack.master.Inequality;
import org.wolfepack.numeric.Bits;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/**
 * What a node's branches have settled about its edges. When the LP offers nothing fractional and
 * yet the node is not closed, settling the remaining edges one by one, and then the vehicle types,
 * still ends the search.
 */
public final class Decisions {
  private final Instance instance;
  private final int size;
  private final Map<Integer, Integer> atLeast = new TreeMap<>();
  private final Map<Integer, Integer> atMost = new HashMap<>();
  private final int[] degrees;

  /** By customer, the vehicle types that may not serve it. */
  private final Map<Integer, BitSet> barredTypes = new HashMap<>();

  public Decisions(Instance instance, List<? extends Inequality> constraints) {
    this.instance = instance;
    size = instance.size();
    for (Inequality constraint : constraints) {
      if (constraint instanceof TypeBound served && served.vertex() > 0) {
        BitSet barred = (BitSet) served.types().clone();
        if (served.lower() > 0) barred.flip(0, instance.typeCount());
        barredTypes.computeIfAbsent(served.vertex(), customer -> new BitSet()).or(barred);
      }
      if (!(constraint instanceof EdgeBound bound)) continue;
      int edge = bound.from() * size + bound.to();
      if (bound.lower() > 0) {
        atLeast.merge(edge, (int) bound.lower(), Math::max);
      } else {
        atMost.merge(edge, (int) bound.upper(), Math::min);
      }
    }
    degrees = new int[size];
    atLeast.forEach(
        (edge, times) -> {
          degrees[edge / size] += times;
          degrees[edge % size] += times;
        });
  }

  /** Whether both children differ from the node; an LP that is not exact may suggest otherwise. */
  boolean isOpen(Quantity.Arc arc, int floor) {
    int edge = arc.from() * size + arc.to();
    return atLeast.getOrDefault(edge, 0) <= floor
        && floor < atMost.getOrDefault(edge, Integer.MAX_VALUE);
  }

  /** A branch on an edge that is still open, one in use if possible; empty if none is open. */
  public Optional<CountBranch> next(Map<Integer, Double> flows, IntPredicate isLeft) {
    return IntStream.concat(
            flows.keySet().stream().mapToInt(Integer::intValue), IntStream.range(0, size * size))
        .filter(edge -> isLeft.test(edge) && isOpen(edge))
        .mapToObj(
            edge ->
                new CountBranch(
                    new Quantity.Arc(edge / size, edge % size),
                    atLeast.getOrDefault(edge, 0),
                    flows.getOrDefault(edge, 0.0)))
        .findFirst()
        .or(this::nextType);
  }

  private Optional<CountBranch> nextType() {
    for (Route route : routes(instance, atLeast)) {
      int[] stops = route.stops();
      int[] types = typesLeft(stops);
      if (types.length > 1)
        return Optional.of(
            new CountBranch(new Quantity.Served(Bits.setOf(types[0]), stops[0]), 0, 0.5));
    }
    return Optional.empty();
  }

  /** The types that may drive a route, by the decisions and by their own limits. */
  private int[] typesLeft(int[] stops) {
    BitSet barred = barredTypes.getOrDefault(stops[0], new BitSet());
    return IntStream.range(0, instance.typeCount())
        .filter(type -> !barred.get(type) && instance.fits(new Route(type, stops)))
        .toArray();
  }

  private boolean isOpen(int edge) {
    int from = edge / size;
    int to = edge % size;
    int most = instance.isSymmetric() && from == 0 ? 2 : 1;
    return (from < to || !instance.isSymmetric())
        && (from == 0 || degrees[from] < 2)
        && (to == 0 || degrees[to] < 2)
        && atLeast.getOrDefault(edge, 0) < Math.min(most, atMost.getOrDefault(edge, most));
  }

  /** The routes along the edges that must be driven: the only solution once no edge is open. */
  public List<Route> forcedRoutes() {
    return routes(instance, atLeast).stream()
        .map(Route::stops)
        .map(stops -> new Route(IntStream.of(typesLeft(stops)).findFirst().orElse(0), stops))
        .toList();
  }

  /** The routes that these flows make up; empty unless they are all whole. */
  public static List<Route> routesIfWhole(Instance instance, Map<Integer, Double> flows) {
    Map<Integer, Integer> whole = new TreeMap<>();
    for (Map.Entry<Integer, Double> edge : flows.entrySet()) {
      double times = Math.rint(edge.getValue());
      if (Math.abs(edge.getValue() - times) > Roundoff.INTEGRALITY) return List.of();
      whole.put(edge.getKey(), (int) times);
    }
    return routes(instance, whole);
  }

  /** Follows whole flows, keyed as in {@link RouteFlows#of}, out of the depot. */
  public static List<Route> routes(Instance instance, Map<Integer, Integer> flows) {
    int size = instance.size();
    List<List<Integer>> exits = Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
    flows.forEach(
        (edge, times) -> {
          exits.get(edge / size).addAll(Collections.nCopies(times, edge % size));
          if (instance.isSymmetric())
            exits.get(edge % size).addAll(Collections.nCopies(times, edge / size));
        });
    List<Route> routes = new ArrayList<>();
    while (!exits.get(0).isEmpty()) {
      IntStream.Builder stops = IntStream.builder();
      int at = 0;
      do {
        if (exits.get(at).isEmpty()) return List.of();
        int next = exits.get(at).remove(0);
        if (instance.isSymmetric()) exits.get(next).remove(Integer.valueOf(at));
        if (next != 0) stops.add(next);
        at = next;
      } while (at != 0);
      routes.add(Route.of(stops.build().toArray()));
    }
    return routes;
  }
}
