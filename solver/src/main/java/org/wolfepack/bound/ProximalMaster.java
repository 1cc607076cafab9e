package org.wolfepack.bound;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.problem.Instance;

/**
 * The restricted master as an augmented Lagrangian: a row's price is its centre plus its step times
 * its shortfall. Coordinate descent on the columns' values solves it roughly, in time linear in its
 * size. Nothing here needs to be accurate, since any prices give a bound.
 */
final class ProximalMaster {
  private static final int FULL_SWEEPS = 4;
  private static final int SUPPORT_SWEEPS = 5;
  private static final int MOST_IDLE = 10;
  private static final int MOST_SUPPORT_PER_ROW = 2;

  /** In typical spreads of a customer's price. */
  private static final double INEQUALITY_SPREAD = 3;

  // How a column is phased out.
  private static final double LIMIT_DECAY = 0.7;
  private static final double LEAST_LIMIT = 1e-3;

  private final Instance instance;
  private final WorkCounter work;
  private final SplittableRandom random = new SplittableRandom(0);
  private final Map<Long, QRouteColumn> byKey = new LinkedHashMap<>();
  private final Collection<QRouteColumn> columns = byKey.values();
  private final double inequalitySpread;
  private ProximalRows rows;
  private List<RowPrice> rowPrices = new ArrayList<>();

  /** By row; an inequality's counts as zero while this is negative. */
  private double[] price;

  private double[] step = new double[0];

  ProximalMaster(Instance instance, StartingPrices start, WorkCounter work) {
    this.instance = instance;
    this.work = work;
    rows = new ProximalRows(instance, List.of());
    inequalitySpread = INEQUALITY_SPREAD * start.spreads()[0];
    for (int row = 0; row < rows.rightSides.length; row++) {
      rowPrices.add(
          rows.isInequality(row)
              ? new RowPrice(0, inequalitySpread)
              : new RowPrice(start.prices()[row], start.spreads()[row]));
    }
    price = rowPrices.stream().mapToDouble(RowPrice::centre).toArray();
  }

  /** The prices of the last solve. */
  LagrangianPrices prices() {
    return rows.toPrices(price);
  }

  /** The recent prices, averaged. The bound is concave, so it is better here than at most. */
  LagrangianPrices averagePrices() {
    return rows.toPrices(rowPrices.stream().mapToDouble(RowPrice::average).toArray());
  }

  /** The columns with a positive value. */
  List<QRouteColumn> support() {
    return columns.stream().filter(column -> column.value > 0).toList();
  }

  List<CapacityCut> cuts() {
    return rows.cuts;
  }

  void add(List<QRouteColumn> found) {
    for (QRouteColumn column : found) {
      if (byKey.putIfAbsent(column.key, column) == null) work.count(rows.compile(column));
    }
  }

  /** Phases out the columns not admitted; to drop them at once would upset the prices. */
  void restrict(Predicate<QRouteColumn> admitted) {
    for (QRouteColumn column : columns) {
      if (!admitted.test(column)) column.limit = Math.min(column.limit, column.value);
    }
  }

  /** Adds cuts at price zero, and drops those whose price has died away. */
  void renewCuts(List<CapacityCut> more) {
    List<CapacityCut> cuts = new ArrayList<>();
    List<RowPrice> kept = new ArrayList<>(rowPrices.subList(0, rows.firstCut));
    for (int cut = 0; cut < rows.cuts.size(); cut++) {
      RowPrice old = rowPrices.get(rows.firstCut + cut);
      if (old.isNegligible()) continue;
      cuts.add(rows.cuts.get(cut));
      kept.add(old);
    }
    for (CapacityCut cut : more) {
      cuts.add(cut);
      kept.add(new RowPrice(0, inequalitySpread));
    }
    rows = new ProximalRows(instance, cuts);
    rowPrices = kept;
    price = kept.stream().mapToDouble(RowPrice::centre).toArray();
    work.count(columns.stream().mapToLong(rows::compile).sum());
  }

  /** Finds prices around the centres, and moves the centres towards them. */
  void solve(double stepSize) {
    step = rowPrices.stream().mapToDouble(row -> row.step(stepSize)).toArray();
    for (int row = 0; row < price.length; row++)
      price[row] = rowPrices.get(row).centre() + step[row] * rows.rightSides[row];
    QRouteColumn[] all = columns.toArray(QRouteColumn[]::new);
    int[] visits = new int[instance.size()];
    for (QRouteColumn column : all) {
      column.limit *= LIMIT_DECAY;
      if (column.limit < LEAST_LIMIT) column.limit = 0;
      column.value = Math.min(column.value, column.limit);
      column.curvature = curvature(column, visits);
      if (column.value > 0) shiftPrices(column, column.value);
    }
    for (int full = 0; full < FULL_SWEEPS; full++) {
      sweep(all);
      QRouteColumn[] support = support().toArray(QRouteColumn[]::new);
      for (int partial = 0; partial < SUPPORT_SWEEPS; partial++) sweep(support);
    }
    for (int row = 0; row < price.length; row++) {
      boolean atZero = rows.isInequality(row) && price[row] <= 0;
      rowPrices.get(row).moveTowards(atZero ? 0 : price[row], atZero);
    }
    for (QRouteColumn column : all) column.idle = column.value > 0 ? 0 : column.idle + 1;
    thinSupport();
    columns.removeIf(column -> column.idle > MOST_IDLE);
  }

  /** In a new order each time, since a fixed one is slow on columns that are much alike. */
  private void sweep(QRouteColumn[] order) {
    long operations = 0;
    for (int left = order.length; left > 0; left--) {
      int pick = random.nextInt(left);
      QRouteColumn column = order[pick];
      order[pick] = order[left - 1];
      order[left - 1] = column;
      double change = Math.max(-column.value, -reducedCost(column) / column.curvature);
      change = Math.min(change, column.limit - column.value);
      int length = column.stops.length + column.rows.length;
      operations += 60 + 2L * length;
      if (change == 0) continue;
      column.value += change;
      shiftPrices(column, change);
      operations += 2L * length;
    }
    work.count(operations);
  }

  private double reducedCost(QRouteColumn column) {
    double cost = column.cost;
    for (int stop : column.stops) cost -= price[stop];
    // Twice the positive parts, without a branch.
    double twice = 0;
    for (int at = 0; at < column.rows.length; at++) {
      double signed = price[column.rows[at]];
      twice += column.coefficients[at] * (signed + Math.abs(signed));
    }
    return cost - twice / 2;
  }

  private void shiftPrices(QRouteColumn column, double change) {
    for (int stop : column.stops) price[stop] -= step[stop] * change;
    for (int at = 0; at < column.rows.length; at++) {
      int row = column.rows[at];
      price[row] -= step[row] * column.coefficients[at] * change;
    }
  }

  private double curvature(QRouteColumn column, int[] visits) {
    double sum = 0;
    for (int stop : column.stops) sum += step[stop] * (2 * visits[stop]++ + 1);
    for (int stop : column.stops) visits[stop] = 0;
    for (int at = 0; at < column.rows.length; at++)
      sum += step[column.rows[at]] * column.coefficients[at] * column.coefficients[at];
    return sum;
  }

  /** Ties spread the values over far more columns than a basis has, so the least are phased out. */
  private void thinSupport() {
    int most = MOST_SUPPORT_PER_ROW * rows.rightSides.length;
    List<QRouteColumn> support = support();
    if (support.size() <= most) return;
    support.stream()
        .sorted(Comparator.comparingDouble(column -> -column.value))
        .skip(most)
        .forEach(column -> column.limit = column.value);
  }
}
