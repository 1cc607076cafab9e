package org.wolfepack.checker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Route;

/**
 * Where the steps so far have left the first wanted solution, if it is in this part of the tree.
 *
 * @param arcs by vehicle type, ascending
 * @param decided what the last branch has settled
 * @param pool the routes that are left, once they have been listed
 */
record Region(ProofModel model, List<int[]> arcs, BranchLimit decided, @Nullable List<Route> pool) {
  record Range(long least, long most) {
    static final Range ANY = new Range(0, Long.MAX_VALUE);

    Range and(Range other) {
      return new Range(Math.max(least, other.least), Math.min(most, other.most));
    }
  }

  record BranchLimit(RouteSum.OfArcs count, Range range, @Nullable BranchLimit earlier) {}

  static Region whole(ProofModel model) {
    int[] all = IntStream.range(0, model.size * model.size).toArray();
    List<int[]> arcs = Collections.nCopies(model.instance.typeCount(), all);
    Range routes = new Range(model.instance.minRoutes(), model.instance.maxRoutes());
    BranchLimit fleet = new BranchLimit(model.routeCount, routes, null);
    return new Region(model, arcs, fleet, null).keepingArcs(model::hasArc);
  }

  Stream<BranchLimit> decisions() {
    return Stream.iterate(decided, Objects::nonNull, BranchLimit::earlier);
  }

  Range range(RouteSum count) {
    for (BranchLimit each = decided; each != null; each = each.earlier) {
      if (each.count.equals(count)) return each.range;
    }
    return Range.ANY;
  }

  long mostRoutes() {
    return Math.max(0, range(model.routeCount).most());
  }

  interface ArcTest {
    boolean keeps(int type, int from, int to);
  }

  Region keepingArcs(ArcTest test) {
    int size = model.size;
    List<int[]> kept = new ArrayList<>();
    for (int[] own : arcs) {
      int type = kept.size();
      kept.add(IntStream.of(own).filter(arc -> test.keeps(type, arc / size, arc % size)).toArray());
    }
    return new Region(model, kept, decided, pool);
  }

  Region withPool(List<Route> routes) {
    return new Region(model, arcs, decided, routes);
  }

  /** One side of a branch, without the arcs and routes that break it on their own. */
  Region where(RouteSum.OfArcs count, Range side) {
    BranchLimit more = new BranchLimit(count, range(count).and(side), decided);
    List<Route> routes =
        pool == null
            ? null
            : pool.parallelStream().filter(route -> mayUse(route, count, side)).toList();
    return new Region(model, arcs, more, routes)
        .keepingArcs(
            (type, from, to) -> {
              if (count instanceof RouteSum.Arrivals served
                  && side.least() > 0
                  && served.vertex() > 0
                  && !served.types().get(type))
                return from != served.vertex() && to != served.vertex();
              return count.weight(model.instance.ofType(type), type, from, to) <= side.most();
            });
  }

  /** Whether no decision rules a route out on its own. */
  boolean mayUse(Route route) {
    for (BranchLimit each = decided; each != null; each = each.earlier) {
      if (!mayUse(route, each.count, each.range)) return false;
    }
    return true;
  }

  private boolean mayUse(Route route, RouteSum.OfArcs count, Range range) {
    long own = count.along(model.instance, route);
    if (own > range.most()) return false;
    if (own >= range.least()) return true;
    for (int anchor : count.anchors()) {
      for (int stop : route.stops()) {
        if (stop == anchor) return false;
      }
    }
    return true;
  }
}
