package org.wolfepack.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.branching.CountBranch;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.lp.Basis;
import org.wolfepack.lp.HighsProgram;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.lp.dense.DenseProgram;
import org.wolfepack.master.CostScale;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.settings.KernelTunables;

/**
 * The LP of the edge formulation, over some of the arcs. Degree rows come first: one for each
 * customer, or with asymmetric costs two. Column 0 makes up for the lower side of every row, so the
 * LP is always feasible.
 */
public final class EdgeProgram implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  // What loading and solving cost besides their pivots, counted as pivots.
  private static final long PIVOTS_TO_LOAD = 30;
  private static final long PIVOTS_PER_SOLVE = 10;

  private final Instance instance;
  private final ArcTerms terms;
  private final LinearProgram lp;
  private final int size;
  private final int degreeRows;

  /** An edge counts for both its arcs, so with symmetric costs all sides are doubled. */
  private final int sides;

  private final List<ArcRow> rows = new ArrayList<>();
  private final List<ArcRow.Weights> weights = new ArrayList<>();
  private int[] arcs = {};
  private double artificialCost;
  private double scale;
  private long work;

  EdgeProgram(RoutingContext compute, EdgeNode node, ArcTerms terms) {
    instance = compute.instance();
    this.terms = terms;
    size = instance.size();
    sides = instance.isSymmetric() ? 2 : 1;
    degreeRows = 2 * instance.customers() / sides;
    artificialCost = node.artificialCost();
    scale = CostScale.of(new Routing(instance).costs(), artificialCost);
    Supplier<LinearProgram> highs = () -> new HighsProgram(compute.stop());
    boolean dense = degreeRows < compute.settings().count(KernelTunables.DENSE_VERTICES);
    lp = dense ? new DenseProgram(compute.stop(), compute.team(), highs) : highs.get();
    try {
      load(node);
    } catch (RuntimeException | Error e) {
      lp.close();
      throw e;
    }
  }

  private void load(EdgeNode node) {

    lp.addRows(
        Collections.nCopies(degreeRows, new LinearProgram.Row(sides, sides, SparseVector.NONE)));
    double[] all = new double[degreeRows];
    Arrays.fill(all, sides);
    lp.addColumns(List.of(new LinearProgram.Column(cost(0), 0, INFINITY, SparseVector.of(all))));
    addArcs(node.columns());
    addRows(node.rows());
    if (node.basis().columns().length > 0) lp.setBasis(node.basis());
    work += PIVOTS_TO_LOAD * iterationWork();
  }

  private double cost(int column) {
    if (column == 0) return 2 * size * artificialCost * scale;
    return Math.min(CostScale.LARGEST, terms.cost().applyAsDouble(arcs[column - 1]) * scale);
  }

  private double entry(ArcRow.Weights row, int arc) {
    int from = arc / size;
    int to = arc % size;
    return sides == 2 ? row.of(from, to) + row.of(to, from) : row.of(from, to);
  }

  /** Adds those of the arcs that it lacks, and returns how many that was. */
  int addArcs(int[] wanted) {
    int[] known = arcs.clone();
    Arrays.sort(known);
    int[] added =
        Arrays.stream(wanted).filter(arc -> Arrays.binarySearch(known, arc) < 0).toArray();
    arcs = IntStream.concat(Arrays.stream(arcs), Arrays.stream(added)).toArray();
    List<LinearProgram.Column> columns = new ArrayList<>();
    double[] entries = new double[lp.rows()];
    for (int arc : added) {
      Arrays.fill(entries, 0);
      if (arc / size > 0) entries[arc / size - 1] = 1;
      if (arc % size > 0) entries[degreeRows - size + arc % size] = 1;
      for (int row = 0; row < rows.size(); row++)
        entries[degreeRows + row] = entry(weights.get(row), arc);
      double cost = cost(lp.columns() + columns.size());
      int most = terms.most().applyAsInt(arc);
      columns.add(new LinearProgram.Column(cost, 0, most, SparseVector.of(entries)));
    }
    lp.addColumns(columns);
    work += (long) added.length * rows.size();
    return added.length;
  }

  public void addRows(List<? extends ArcRow> more) {
    List<LinearProgram.Row> added = new ArrayList<>();
    double[] entries = new double[lp.columns()];
    for (ArcRow row : more) {
      ArcRow.Weights compiled = row.weights(instance);
      rows.add(row);
      weights.add(compiled);
      entries[0] = sides * Math.max(0, row.lower());
      for (int at = 0; at < arcs.length; at++) entries[1 + at] = entry(compiled, arcs[at]);
      added.add(
          new LinearProgram.Row(
              sides * row.lower(), sides * row.upper(), SparseVector.of(entries)));
    }
    lp.addRows(added);
    work += (long) more.size() * arcs.length;
  }

  /** Straight after a solve: removes the cuts whose slack is basic. */
  void removeIdleCuts() {
    byte[] statuses = lp.basis().rows();
    BitSet removed = new BitSet();
    for (int at = rows.size() - 1; at >= 0; at--) {
      if (statuses[degreeRows + at] != Basis.BASIC || rows.get(at).isBranch()) continue;
      removed.set(degreeRows + at);
      rows.remove(at);
      weights.remove(at);
    }
    lp.removeRows(removed);
  }

  /** Straight after a solve: removes those unwanted arcs that the basis can do without. */
  void removeArcs(IntPredicate unwanted) {
    byte[] statuses = lp.basis().columns();
    BitSet removed = new BitSet();
    for (int at = 0; at < arcs.length; at++)
      removed.set(1 + at, statuses[1 + at] == Basis.AT_LOWER && unwanted.test(arcs[at]));
    int[] before = arcs;
    arcs =
        IntStream.range(0, before.length)
            .filter(at -> !removed.get(1 + at))
            .map(at -> before[at])
            .toArray();
    lp.removeColumns(removed);
  }

  /** Solves to optimality, and returns the objective. It is an estimate, never a bound. */
  double solve() {
    LinearProgram.Termination status = run(Integer.MAX_VALUE);
    if (status != LinearProgram.Termination.OPTIMAL)
      throw new IllegalStateException("the edge LP ended as " + status);
    return lp.objective() / scale;
  }

  private LinearProgram.Termination run(int iterations) {
    LinearProgram.Termination status = lp.solve(LinearProgram.Simplex.DUAL, iterations);
    work += (lp.iterations() + PIVOTS_PER_SOLVE) * iterationWork();
    return status;
  }

  private long iterationWork() {
    return lp.rows() * Math.min(lp.rows(), 500L) / 14 + lp.columns() * (2L + rows.size() / 40);
  }

  /** The last solve's duals. */
  EdgeDuals duals() {
    double[] all = lp.duals();
    double[] leaving = new double[size];
    double[] entering = new double[size];
    for (int customer = 1; customer < size; customer++) {
      leaving[customer] = all[customer - 1] / scale;
      entering[customer] = all[degreeRows - size + customer] / scale;
    }
    double[] prices = new double[rows.size()];
    for (int at = 0; at < prices.length; at++) {
      double dual = all[degreeRows + at];
      double side = dual > 0 ? rows.get(at).lower() : rows.get(at).upper();
      prices[at] = Math.abs(dual) < Roundoff.ZERO || Double.isInfinite(side) ? 0 : dual / scale;
    }
    return new EdgeDuals(leaving, entering, List.copyOf(rows), List.copyOf(weights), prices);
  }

  /** Straight after a solve: the arcs in use. */
  Map<Integer, Double> flows() {
    double[] values = lp.values();
    Map<Integer, Double> flows = new TreeMap<>();
    for (int at = 0; at < arcs.length; at++) {
      if (values[1 + at] > Roundoff.ZERO) flows.put(arcs[at], values[1 + at]);
    }
    return flows;
  }

  public boolean usesArtificial() {
    return lp.values()[0] * size > Roundoff.INTEGRALITY;
  }

  void raiseArtificialCost(double factor) {
    artificialCost *= factor;
    scale = CostScale.of(new Routing(instance).costs(), artificialCost);
    lp.setCosts(IntStream.range(0, lp.columns()).mapToDouble(this::cost).toArray());
  }

  /** Reduced costs above minus this are noise. */
  double tolerance() {
    return Roundoff.REDUCED_COST / scale;
  }

  /**
   * For each branch, the objective of one child and then of the other, after a few dual iterations.
   * The program is of no use afterwards.
   */
  double[] probe(List<CountBranch> branches, int iterations) {
    int firstRow = lp.rows();
    List<ArcRow> children =
        branches.stream()
            .<ArcRow>flatMap(branch -> Stream.of(branch.arcRow(false), branch.arcRow(true)))
            .toList();
    addRows(children);
    for (int row = firstRow; row < lp.rows(); row++) lp.setRowBounds(row, -INFINITY, INFINITY);
    run(Integer.MAX_VALUE);
    Runnable rewind = lp.remember();
    double[] objectives = new double[children.size()];
    for (int at = 0; at < objectives.length; at++) {
      ArcRow row = children.get(at);
      lp.setRowBounds(firstRow + at, sides * row.lower(), sides * row.upper());
      rewind.run();
      objectives[at] =
          run(iterations) == LinearProgram.Termination.INFEASIBLE
              ? INFINITY
              : lp.objective() / scale;
      lp.setRowBounds(firstRow + at, -INFINITY, INFINITY);
    }
    return objectives;
  }

  List<ArcRow> rows() {
    return List.copyOf(rows);
  }

  /** The rows, columns and basis, as a node. */
  EdgeNode node(double bound, int depth, int[] live, @Nullable Solution audited, long region) {
    return new EdgeNode(
        bound, depth, rows(), live, arcs, lp.basis(), artificialCost, audited, region);
  }

  /** The work so far, in the steps that pricing counts. */
  long work() {
    return work;
  }

  @Override
  public void close() {
    lp.close();
  }
}
