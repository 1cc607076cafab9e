package org.wolfepack.thesis.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.lp.Basis;
import org.wolfepack.lp.HighsProgram;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.lp.LinearProgram.Column;
import org.wolfepack.lp.LinearProgram.Row;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.parallel.Stop;
import org.wolfepack.thesis.Numerics;

/** The LP of the two-index model at one node. Its bounds rest on duals alone. */
final class LinkProgram implements AutoCloseable {
  private final Links links;
  private final LinkRanges ranges;
  private final double[] costs;
  private final LinearProgram program;
  private final List<Row> rows = new ArrayList<>();
  private final List<CapacityCut> sets = new ArrayList<>();

  LinkProgram(Links links, LinkRanges ranges, double[] costs, List<Row> degreeRows, Stop stop) {
    this.links = links;
    this.ranges = ranges;
    this.costs = Arrays.stream(costs).map(cost -> cost / links.costUnit).toArray();
    program = new HighsProgram(stop);
    SparseVector none = Numerics.sparse();
    program.addColumns(
        IntStream.range(0, costs.length)
            .mapToObj(
                link ->
                    new Column(
                        Numerics.capped(this.costs[link]),
                        ranges.lower[link],
                        ranges.upper[link],
                        none))
            .toList());
    addRows(degreeRows);
  }

  void addSets(List<CapacityCut> added) {
    sets.addAll(added);
    addRows(added.stream().map(links::subsetRow).toList());
  }

  private void addRows(List<Row> added) {
    rows.addAll(added);
    program.addRows(added);
  }

  /** Solves, and returns a proved bound; after an infinite one the program is of no more use. */
  double solve() {
    if (program.solve(LinearProgram.Simplex.DUAL, Integer.MAX_VALUE)
        == LinearProgram.Termination.OPTIMAL) {
      return links.costUnit * dualBound(costs);
    }
    proveInfeasible();
    return Double.POSITIVE_INFINITY;
  }

  double[] values() {
    return program.values();
  }

  /** The sets whose rows hold the last solution in place. */
  List<CapacityCut> tightSets() {
    byte[] status = program.basis().rows();
    int first = rows.size() - sets.size();
    return IntStream.range(0, sets.size())
        .filter(k -> status[first + k] != Basis.BASIC)
        .mapToObj(sets::get)
        .toList();
  }

  /** Phase one: duals that bound the zero objective above zero show that there is no point. */
  private void proveInfeasible() {
    program.setCosts(new double[costs.length]);
    List<Column> slacks = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      for (double sign : new double[] {-1, 1}) {
        SparseVector entry = new SparseVector(new int[] {row}, new double[] {sign});
        slacks.add(new Column(1, 0, Double.POSITIVE_INFINITY, entry));
      }
    }
    program.addColumns(slacks);
    program.solve(LinearProgram.Simplex.PRIMAL, Integer.MAX_VALUE);
    if (dualBound(new double[costs.length]) <= 0) {
      throw new IllegalStateException(
          "the LP engine reported an infeasibility that it cannot show");
    }
  }

  /** Valid for any duals, since every link has a finite range. */
  private double dualBound(double[] objective) {
    double[] duals = program.duals();
    double[] reduced = objective.clone();
    double bound = 0;
    double magnitude = 0;
    for (int r = 0; r < duals.length; r++) {
      Row row = rows.get(r);
      double side = duals[r] > 0 ? row.lower() : row.upper();
      if (duals[r] == 0 || Double.isInfinite(side)) continue;
      bound += duals[r] * side;
      int[] indices = row.entries().indices();
      magnitude += Math.abs(duals[r]) * (Math.abs(side) + indices.length);
      for (int k = 0; k < indices.length; k++)
        reduced[indices[k]] -= duals[r] * row.entries().values()[k];
    }
    for (int link = 0; link < reduced.length; link++) {
      double term = reduced[link] * (reduced[link] > 0 ? ranges.lower[link] : ranges.upper[link]);
      bound += term;
      magnitude += Math.abs(term);
    }
    return Numerics.safeBound(bound, magnitude);
  }

  @Override
  public void close() {
    program.close();
  }
}
