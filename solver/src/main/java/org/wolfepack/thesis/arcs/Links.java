package org.wolfepack.thesis.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;
import org.wolfepack.thesis.Numerics;
import org.wolfepack.thesis.sets.FlowMatrix;
import org.wolfepack.thesis.sets.SubsetSeparator;

/**
 * The variables of the two-index model: arcs, or with symmetric costs edges, which have the same
 * optimum and spare the search each route's mirror image. A plan is an integer point, written as
 * its links in ascending order; an edge driven both ways appears twice. A forbidden leg has no
 * link.
 */
final class Links {
  final Instance instance;
  final int[] from;
  final int[] to;
  final double[] costs;

  /** What the LPs divide costs by. */
  final double costUnit;

  private final boolean undirected;

  Links(Instance instance) {
    this.instance = instance;
    undirected = instance.isSymmetric();
    int size = instance.size();
    int[] cells =
        IntStream.range(0, size * size)
            .filter(cell -> undirected ? cell / size < cell % size : cell / size != cell % size)
            .filter(cell -> instance.allows(cell / size, cell % size))
            .toArray();
    from = Arrays.stream(cells).map(cell -> cell / size).toArray();
    to = Arrays.stream(cells).map(cell -> cell % size).toArray();
    costs = Arrays.stream(cells).mapToDouble(cell -> instance.costs()[cell]).toArray();
    costUnit = Numerics.costUnit(instance);
  }

  int count() {
    return costs.length;
  }

  /** The most that a link can be used; between customers a second use is the subtour of a pair. */
  int mostUses(int link, int maxSubset) {
    return undirected && (from[link] == 0 || maxSubset < 2) ? 2 : 1;
  }

  /** How many vehicles one use of the link stands for. */
  double vehicles(int link) {
    if (from[link] != 0) return 0;
    return undirected ? 0.5 : 1;
  }

  /** One arc into and one out of each customer, and the vehicles that leave the depot. */
  List<LinearProgram.Row> degreeRows(int minVehicles, int maxVehicles) {
    List<LinearProgram.Row> rows = new ArrayList<>();
    rows.add(row(minVehicles, maxVehicles, this::vehicles));
    for (int c = 1; c < instance.size(); c++) {
      int customer = c;
      if (undirected) {
        rows.add(row(2, 2, link -> from[link] == customer || to[link] == customer ? 1 : 0));
      } else {
        rows.add(row(1, 1, link -> from[link] == customer ? 1 : 0));
        rows.add(row(1, 1, link -> to[link] == customer ? 1 : 0));
      }
    }
    return rows;
  }

  /** Links inside the set number at most its size less the vehicles that it needs. */
  LinearProgram.Row subsetRow(CapacityCut set) {
    BitSet inside = SubsetSeparator.members(set);
    return row(
        Double.NEGATIVE_INFINITY,
        set.customers().length - set.vehicles(),
        link -> inside.get(from[link]) && inside.get(to[link]) ? 1 : 0);
  }

  private LinearProgram.Row row(double lower, double upper, IntToDoubleFunction entry) {
    double[] dense = new double[count()];
    Arrays.setAll(dense, entry);
    return new LinearProgram.Row(lower, upper, Numerics.sparse(dense));
  }

  EdgeFlows flows(double[] values) {
    FlowMatrix flows = new FlowMatrix(instance.size());
    for (int link = 0; link < count(); link++) flows.add(from[link], to[link], values[link]);
    return flows.support();
  }

  /** The plan at {@code values}, or null if they are fractional. */
  int @Nullable [] plan(double[] values) {
    IntStream.Builder plan = IntStream.builder();
    for (int link = 0; link < count(); link++) {
      if (Math.abs(values[link] - Math.rint(values[link])) > Roundoff.INTEGRALITY) return null;
      for (long use = Math.round(values[link]); use > 0; use--) plan.add(link);
    }
    return plan.build().toArray();
  }

  double cost(int[] plan) {
    return Arrays.stream(plan).mapToDouble(link -> costs[link]).sum();
  }

  double vehicles(int[] plan) {
    return Arrays.stream(plan).mapToDouble(this::vehicles).sum();
  }

  boolean suitsFleet(int[] plan) {
    return instance.fleet().allows((int) vehicles(plan));
  }

  /** The plan's routes and subtours, as {@link SubsetRelaxation} reads them. */
  List<int[]> routes(int[] plan) {
    List<Integer> unused = new ArrayList<>(Arrays.stream(plan).boxed().toList());
    List<int[]> routes = new ArrayList<>();
    // The depot's links have the lowest numbers, so subtours are what is left after the routes.
    while (!unused.isEmpty()) {
      int start = from[unused.get(0)];
      IntStream.Builder stops = IntStream.builder().add(start);
      int at = start;
      do {
        at = leave(at, unused);
        stops.add(at);
      } while (at != start);
      routes.add(stops.build().filter(vertex -> vertex != 0).toArray());
    }
    return routes;
  }

  private int leave(int vertex, List<Integer> unused) {
    for (int k = 0; k < unused.size(); k++) {
      int link = unused.get(k);
      if (from[link] == vertex || (undirected && to[link] == vertex)) {
        unused.remove(k);
        return from[link] + to[link] - vertex;
      }
    }
    throw new IllegalStateException("a plan has no way out of vertex " + vertex);
  }
}
