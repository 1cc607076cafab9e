package org.wolfepack.formulation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;

/**
 * Routes as the kernel's columns: a column's type is the vehicle's, and its items are the stops.
 */
public final class Walks {
  private Walks() {}

  public static Column column(Route route) {
    return new Column(route.type(), route.stops());
  }

  public static List<Column> columns(List<Route> routes) {
    return routes.stream().map(Walks::column).toList();
  }

  public static Route route(Column column) {
    return new Route(column.type(), column.items());
  }

  public static Route route(MasterColumn column) {
    return route(column.column());
  }

  public static List<Route> routes(List<Column> columns) {
    return columns.stream().map(Walks::route).toList();
  }

  public static @Nullable Solution solution(@Nullable Selection selected) {
    return selected == null ? null : new Solution(routes(selected.columns()), selected.cost());
  }

  public static MasterColumn prepare(Instance instance, Route route) {
    return new Routing(instance).prepare(column(route));
  }

  /** The lexicographically smaller of a walk and its reverse. */
  public static int[] oriented(int[] walk) {
    int[] reverse = reversed(walk);
    return Arrays.compare(walk, reverse) <= 0 ? walk : reverse;
  }

  public static int[] reversed(int[] walk) {
    int[] reverse = new int[walk.length];
    Arrays.setAll(reverse, at -> walk[walk.length - 1 - at]);
    return reverse;
  }
}
