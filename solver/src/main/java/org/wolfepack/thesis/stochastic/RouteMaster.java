package org.wolfepack.thesis.stochastic;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.lp.HighsProgram;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.lp.LinearProgram.Column;
import org.wolfepack.lp.LinearProgram.Row;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.CompressedCosts;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.thesis.Numerics;
import org.wolfepack.thesis.sets.FlowMatrix;
import org.wolfepack.thesis.sets.SubsetSeparator;

/**
 * The stochastic hybrid's master. Row 0 counts vehicles, row c covers customer c, and the rows
 * after them count entries into a set. One costly artificial column meets any shortfall of a row.
 */
final class RouteMaster implements AutoCloseable {
  private static final int[] ARTIFICIAL = {};

  private final Instance instance;
  private final double unit;
  private final double penalty;
  private final HighsProgram program;
  private final List<int[]> columns = new ArrayList<>();
  private final Set<IntBuffer> known = new HashSet<>();
  private final List<CapacityCut> sets = new ArrayList<>();
  private final List<BitSet> members = new ArrayList<>();

  /** The customers of the fixed routes. */
  private final BitSet served = new BitSet();

  private LinearProgram.Simplex simplex = LinearProgram.Simplex.DUAL;

  /** Routes are priced in {@link CompressedCosts}, so they may drive forbidden legs. */
  RouteMaster(Instance original, Stop stop) {
    instance = CompressedCosts.of(original);
    unit = Numerics.costUnit(instance);
    double dearest = Arrays.stream(instance.costs()).max().orElse(0);
    penalty = 4 * Math.max(1, Numerics.capped(dearest / unit));
    program = new HighsProgram(stop);
    List<Row> rows =
        new ArrayList<>(Collections.nCopies(instance.size(), new Row(1, 1, Numerics.sparse())));
    rows.set(0, new Row(instance.minRoutes(), instance.maxRoutes(), Numerics.sparse()));
    addRows(rows);
  }

  void addSets(List<CapacityCut> added) {
    List<Row> rows = new ArrayList<>();
    for (CapacityCut set : added) {
      BitSet inside = SubsetSeparator.members(set);
      sets.add(set);
      members.add(inside);
      double[] entries = columns.stream().mapToDouble(stops -> entries(stops, inside)).toArray();
      rows.add(new Row(set.vehicles(), Double.POSITIVE_INFINITY, Numerics.sparse(entries)));
    }
    addRows(rows);
  }

  private void addRows(List<Row> rows) {
    List<Column> artificials = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      SparseVector entry = new SparseVector(new int[] {program.rows() + k}, new double[] {1});
      artificials.add(new Column(penalty, 0, Double.POSITIVE_INFINITY, entry));
      columns.add(ARTIFICIAL);
    }
    program.addRows(rows);
    program.addColumns(artificials);
    simplex = LinearProgram.Simplex.DUAL;
  }

  /** Adds the routes that are new, and says whether any was. */
  boolean addRoutes(List<int[]> routes) {
    List<Column> added = new ArrayList<>();
    for (int[] stops : routes) {
      if (!known.add(key(stops))) continue;
      columns.add(stops);
      double[] dense = new double[program.rows()];
      dense[0] = 1;
      for (int stop : stops) dense[stop] = 1;
      for (int k = 0; k < sets.size(); k++)
        dense[instance.size() + k] = entries(stops, members.get(k));
      added.add(
          new Column(
              Numerics.capped(instance.routeCost(Route.of(stops)) / unit),
              0,
              Double.POSITIVE_INFINITY,
              Numerics.sparse(dense)));
    }
    program.addColumns(added);
    return !added.isEmpty();
  }

  /** The same for a route and its reverse where they cost the same. */
  private IntBuffer key(int[] stops) {
    int last = stops.length - 1;
    if (!instance.isSymmetric() || stops[0] <= stops[last]) return IntBuffer.wrap(stops);
    return IntBuffer.wrap(IntStream.rangeClosed(0, last).map(k -> stops[last - k]).toArray());
  }

  private static int entries(int[] stops, BitSet inside) {
    int entries = 0;
    int last = 0;
    for (int stop : stops) {
      if (inside.get(stop) && !inside.get(last)) entries++;
      last = stop;
    }
    return entries;
  }

  LinearProgram.Termination solve() {
    LinearProgram.Termination status = program.solve(simplex, Integer.MAX_VALUE);
    simplex = LinearProgram.Simplex.PRIMAL;
    return status;
  }

  /** Whether the last solution needs no artificial column. */
  boolean isCovered() {
    return used(program.values()).allMatch(column -> columns.get(column).length > 0);
  }

  RandomPricing.Prices prices() {
    double[] duals = Arrays.stream(program.duals()).map(dual -> dual * unit).toArray();
    int[] priced =
        IntStream.range(0, sets.size()).filter(k -> duals[instance.size() + k] > 0).toArray();
    return new RandomPricing.Prices(
        Arrays.copyOf(duals, instance.size()),
        Arrays.stream(priced).mapToObj(sets::get).toList(),
        Arrays.stream(priced).mapToDouble(k -> duals[instance.size() + k]).toArray(),
        served.stream().toArray(),
        Roundoff.REDUCED_COST * unit);
  }

  List<CapacityCut> tightSets() {
    return prices().sets();
  }

  EdgeFlows flows() {
    double[] values = program.values();
    FlowMatrix flows = new FlowMatrix(instance.size());
    for (int column : used(values).toArray()) {
      int last = 0;
      for (int stop : columns.get(column)) {
        flows.add(last, stop, values[column]);
        last = stop;
      }
      flows.add(last, 0, values[column]);
    }
    return flows.support();
  }

  List<int[]> usedRoutes() {
    return routes(used(program.values()));
  }

  /** The routes of least reduced cost. */
  List<int[]> cheapestRoutes(int count) {
    double[] reduced = program.reducedCosts();
    return routes(
        IntStream.range(0, reduced.length)
            .boxed()
            .sorted(Comparator.comparingDouble(column -> reduced[column]))
            .limit(count)
            .mapToInt(column -> column));
  }

  /** A route of the last solution, the likelier the more it is used; null if all are fixed. */
  int @Nullable [] drawUnfixedRoute(SplittableRandom random) {
    double[] values = program.values();
    int[] drawn = null;
    double best = 0;
    for (int column :
        used(values).filter(column -> !served.get(columns.get(column)[0])).toArray()) {
      double score = values[column] * (0.2 + random.nextDouble());
      if (score > best) {
        best = score;
        drawn = columns.get(column);
      }
    }
    return drawn;
  }

  /** Requires a route that shares no customer with those already fixed, and drops its rivals. */
  void fix(int[] stops) {
    for (int stop : stops) served.set(stop);
    BitSet rivals = new BitSet();
    for (int column = columns.size() - 1; column >= 0; column--) {
      int[] other = columns.get(column);
      if (Arrays.stream(other)
          .anyMatch(stop -> Arrays.stream(stops).anyMatch(own -> own == stop))) {
        rivals.set(column);
        known.remove(key(columns.remove(column)));
      }
    }
    program.removeColumns(rivals);
    addRoutes(List.of(stops));
    program.setColumnBounds(columns.size() - 1, 1, 1);
    simplex = LinearProgram.Simplex.DUAL;
  }

  /** The best whole choice of routes that the MIP finds within the cutoff; empty if none. */
  List<int[]> solveInteger(double cutoff, int nodeLimit) {
    for (int column = 0; column < columns.size(); column++) {
      program.setColumnBounds(column, 0, Math.min(1, columns.get(column).length));
    }
    double[] values = program.solveInteger(cutoff / unit, nodeLimit).values();
    return values == null ? List.of() : routes(used(values));
  }

  private static IntStream used(double[] values) {
    return IntStream.range(0, values.length)
        .filter(column -> values[column] > Roundoff.INTEGRALITY);
  }

  private List<int[]> routes(IntStream chosen) {
    return chosen.mapToObj(columns::get).filter(stops -> stops.length > 0).toList();
  }

  @Override
  public void close() {
    program.close();
  }
}
