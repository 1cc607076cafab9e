package org.wolfepack.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wolfepack.formulation.FractionalSolution;
import org.wolfepack.formulation.RouteColumn;
import org.wolfepack.lp.Basis;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.pricing.Ranking;
import org.wolfepack.problem.Tolerances;

/** The routes that are the last columns of a master's LP, and which of them stay there. */
final class MasterColumns {
  private final LinearProgram lp;
  private final int first;
  private final List<RouteColumn> routes = new ArrayList<>();
  private final Set<RouteColumn> known = new HashSet<>();

  /** Routes held at zero until they leave the basis. */
  private final Set<RouteColumn> retired = new HashSet<>();

  /** The routes start at column {@code first}. */
  MasterColumns(LinearProgram lp, int first) {
    this.lp = lp;
    this.first = first;
  }

  int count() {
    return routes.size();
  }

  RouteColumn route(int column) {
    return routes.get(column - first);
  }

  int columnOf(RouteColumn route) {
    return first + routes.indexOf(route);
  }

  /** Returns whether the route is new, in which case the caller must add its column. */
  boolean add(RouteColumn route) {
    return known.add(route) && routes.add(route);
  }

  /** The columns whose routes are not retired. */
  int[] inUse() {
    return IntStream.range(first, first + count())
        .filter(column -> !retired.contains(route(column)))
        .toArray();
  }

  /** Removes unwanted routes, or holds them at zero if basic; returns whether any now is held. */
  boolean retire(Predicate<RouteColumn> unwanted) {
    byte[] statuses = lp.basis().columns();
    BitSet removed = new BitSet();
    boolean held = false;
    for (int column = first; column < statuses.length; column++) {
      RouteColumn route = route(column);
      if (!retired.contains(route) && !unwanted.test(route)) continue;
      if (statuses[column] != Basis.BASIC) {
        removed.set(column);
      } else if (retired.add(route)) {
        lp.setColumnBounds(column, 0, 0);
        held = true;
      }
    }
    remove(removed);
    return held;
  }

  void trim(int keep) {
    byte[] statuses = lp.basis().columns();
    double[] costs = lp.reducedCosts();
    BitSet removed = new BitSet();
    for (int column = 0; column < costs.length; column++) {
      boolean spare = column >= first && statuses[column] != Basis.BASIC;
      removed.set(column, spare);
      if (!spare || retired.contains(route(column))) costs[column] = Double.POSITIVE_INFINITY;
    }
    for (int column : Ranking.least(costs, costs.length, keep)) {
      if (costs[column] < Double.POSITIVE_INFINITY) removed.clear(column);
    }
    remove(removed);
  }

  private void remove(BitSet columns) {
    List<RouteColumn> before = List.copyOf(routes);
    routes.clear();
    for (int at = 0; at < before.size(); at++) {
      if (columns.get(first + at)) {
        known.remove(before.get(at));
        retired.remove(before.get(at));
      } else {
        routes.add(before.get(at));
      }
    }
    lp.removeColumns(columns);
  }

  FractionalSolution solution() {
    double[] values = lp.values();
    int[] used =
        IntStream.range(first, values.length)
            .filter(column -> values[column] > Tolerances.ZERO)
            .toArray();
    return new FractionalSolution(
        Arrays.stream(used).mapToObj(this::route).toList(),
        Arrays.stream(used).mapToDouble(column -> values[column]).toArray());
  }
}
