package org.wolfepack.checker;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.problem.Coverage;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;

/** Tries every solution of a region whose branches have settled nearly all of its arcs. */
final class Exhaustion {
  private static final int MOST_TRIES = 1_000_000;

  private final Region region;
  private final Instance instance;
  private final BigDecimal wanted;
  private final List<Route> routes = new ArrayList<>();
  private int tries;

  Exhaustion(Region whole, BigDecimal wanted) {
    this.wanted = wanted;
    instance = whole.model().instance;
    long[] degrees = new long[instance.size()];
    for (RouteSum.OfArcs count :
        whole.decisions().map(Region.BranchLimit::count).distinct().toList()) {
      if (!(count instanceof RouteSum.Drives)) continue;
      for (int end : count.anchors())
        degrees[end] = Math.addExact(degrees[end], whole.range(count).least());
    }
    // A customer whose two legs are settled has no other.
    region =
        whole.keepingArcs(
            (type, from, to) -> {
              RouteSum arc =
                  instance.isSymmetric() && from > to
                      ? new RouteSum.Drives(to, from)
                      : new RouteSum.Drives(from, to);
              return whole.range(arc).least() > 0 || (degrees[from] < 2 && degrees[to] < 2);
            });
  }

  void check() {
    for (int type = 0; type < instance.typeCount(); type++) list(type, new int[0]);
    cover(new ArrayList<>(), new BitSet());
  }

  private void list(int type, int[] stops) {
    int last = stops.length == 0 ? 0 : stops[stops.length - 1];
    for (int next = 0; next < instance.size(); next++) {
      int head = next;
      if (Arrays.binarySearch(region.arcs().get(type), last * instance.size() + head) < 0) continue;
      countTry();
      Route route = new Route(type, stops);
      if (head > 0 && IntStream.of(stops).noneMatch(stop -> stop == head))
        list(type, IntStream.concat(IntStream.of(stops), IntStream.of(head)).toArray());
      else if (head == 0
          && (!region.model().reversible || stops[0] <= last)
          && region.model().admits(route)
          && region.mayUse(route)) routes.add(route);
    }
  }

  private void cover(List<Route> chosen, BitSet served) {
    int next = served.nextClearBit(1);
    if (next == instance.size()) {
      Refutation.unless(!isWanted(chosen), "a solution that it has to rule out is left");
      return;
    }
    if (instance.isOptional(next)) {
      countTry();
      served.set(next);
      cover(chosen, served);
      served.clear(next);
    }
    for (Route route : routes) {
      countTry();
      int[] stops = route.stops();
      if (IntStream.of(stops).noneMatch(stop -> stop == next)
          || IntStream.of(stops).anyMatch(served::get)) continue;
      IntStream.of(stops).forEach(served::set);
      chosen.add(route);
      cover(chosen, served);
      chosen.remove(chosen.size() - 1);
      IntStream.of(stops).forEach(served::clear);
    }
  }

  private boolean isWanted(List<Route> solution) {
    Coverage served = Coverage.servedBy(instance.model(), solution);
    Coverage quota = instance.model().quota();
    if (served.priority() < quota.priority() || served.stops() < quota.stops()) return false;

    for (Route route : solution) {
      int type = route.type();
      if (solution.stream().filter(other -> other.type() == type).count()
          > instance.model().types().get(type).count()) return false;
    }
    for (Region.BranchLimit decision : region.decisions().toList()) {
      long count =
          solution.stream().mapToLong(route -> decision.count().along(instance, route)).sum();
      if (count < decision.range().least() || count > decision.range().most()) return false;
    }
    return Solution.of(instance, solution).exactCost(instance).compareTo(wanted) <= 0;
  }

  private void countTry() {
    Refutation.unless(++tries <= MOST_TRIES, "too many solutions are left to try them all");
  }
}
