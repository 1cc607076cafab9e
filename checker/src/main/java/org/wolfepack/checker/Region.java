package org.wolfepack.checker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the steps so far have left the first wanted solution, if it is in this part of the tree.
 *
 * @param arcs by vehicle type, ascending
 * @param decisions what branches have settled
 * @param pool the routes that are left, once they have been listed
 */
record Region(
    ProofModel model,
    List<int[]> arcs,
    Map<Count.OfArcs, Range> decisions,
    @Nullable List<int[]> pool) {
  record Range(long least, long most) {
    static final Range ANY = new Range(0, Long.MAX_VALUE);

    Range and(Range other) {
      return new Range(Math.max(least, other.least), Math.min(most, other.most));
    }
  }

  static Region whole(ProofModel model) {
    int size = model.size;
    List<int[]> arcs =
        IntStream.range(0, model.instance.typeCount())
            .mapToObj(
                type ->
                    IntStream.range(0, size * size)
                        .filter(arc -> model.hasArc(type, arc / size, arc % size))
                        .toArray())
            .toList();
    return new Region(
        model,
        arcs,
        Map.of(model.routeCount, new Range(model.instance.minRoutes(), model.instance.maxRoutes())),
        null);
  }

  Range range(Count count) {
    return count instanceof Count.OfArcs ? decisions.getOrDefault(count, Range.ANY) : Range.ANY;
  }

  long mostRoutes() {
    return Math.max(0, range(model.routeCount).most());
  }

  interface ArcTest {
    boolean keeps(int type, int from, int to);
  }

  Region keepingArcs(ArcTest test) {
    int size = model.size;
    List<int[]> kept =
        IntStream.range(0, arcs.size())
            .mapToObj(
                type ->
                    IntStream.of(arcs.get(type))
                        .filter(arc -> test.keeps(type, arc / size, arc % size))
                        .toArray())
            .toList();
    return new Region(model, kept, decisions, pool);
  }

  Region withPool(List<int[]> routes) {
    return new Region(model, arcs, decisions, routes);
  }

  /** One side of a branch, without the arcs and routes that break it on their own. */
  Region where(Count.OfArcs count, Range side) {
    Map<Count.OfArcs, Range> more = new HashMap<>(decisions);
    more.put(count, range(count).and(side));
    List<int[]> routes =
        pool == null
            ? null
            : pool.parallelStream().filter(route -> mayUse(route, count, side)).toList();
    return new Region(model, arcs, more, routes)
        .keepingArcs(
            (type, from, to) -> {
              if (count instanceof Count.Arrivals served
                  && side.least() > 0
                  && served.vertex() > 0
                  && !served.types().get(type))
                return from != served.vertex() && to != served.vertex();
              return count.weight(model.instance.ofType(type), type, from, to) <= side.most();
            });
  }

  /** Whether no decision rules a route out on its own. */
  boolean mayUse(int[] route) {
    return decisions.entrySet().stream()
        .allMatch(decision -> mayUse(route, decision.getKey(), decision.getValue()));
  }

  private boolean mayUse(int[] route, Count.OfArcs count, Range range) {
    long own = count.along(model.instance, route);
    if (own > range.most()) return false;
    if (own >= range.least()) return true;
    for (int anchor : count.anchors()) {
      for (int stop : route) {
        if (stop == anchor) return false;
      }
    }
    return true;
  }
}
