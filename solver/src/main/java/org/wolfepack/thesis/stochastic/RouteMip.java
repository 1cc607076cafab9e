package org.wolfepack.thesis.stochastic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.lp.HighsProgram;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.CostScale;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.master.MasterState;
import org.wolfepack.plugin.Column;

/** A master's routes as an integer program. */
final class RouteMip {
  private static final int MOST_NODES = 20;

  private RouteMip() {}

  /** The best whole choice of routes that it finds within the cutoff; empty if none. */
  static List<Column> solve(RoutingContext compute, MasterState master, double cutoff) {
    Routing routing = compute.problem();
    double scale = CostScale.of(routing.costs(), master.artificialCost());
    List<MasterColumn> routes = master.columns().stream().map(routing::prepare).toList();
    try (HighsProgram mip = new HighsProgram(compute.stop())) {
      mip.addColumns(
          routes.stream()
              .map(route -> new LinearProgram.Column(route.cost() * scale, 0, 1, SparseVector.NONE))
              .toList());
      List<LinearProgram.Row> rows = new ArrayList<>();
      rows.add(row(master.minColumns(), master.maxColumns(), routes, route -> 1));
      IntStream.range(1, routing.size())
          .forEach(
              customer ->
                  rows.add(row(1, 1, routes, route -> route.column().contains(customer) ? 1 : 0)));
      for (Constraint set : master.constraints())
        rows.add(row(set.lower(), set.upper(), routes, set.compile(routing)));
      mip.addRows(rows);
      double[] values = mip.solveInteger(cutoff * scale, MOST_NODES);
      if (values == null) return List.of();
      return IntStream.range(0, values.length)
          .filter(at -> values[at] > 0)
          .mapToObj(master.columns()::get)
          .toList();
    }
  }

  private static LinearProgram.Row row(
      double lower, double upper, List<MasterColumn> routes, Constraint.Coefficients entry) {
    return new LinearProgram.Row(
        lower, upper, SparseVector.of(routes.stream().mapToDouble(entry::of).toArray()));
  }
}
