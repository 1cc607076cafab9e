package org.wolfepack.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.StrongCapacityCut;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Duals;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;

/**
 * The slack that some routes are sure to leave in the cuts, whichever routes complete them.
 *
 * <p>A cut rounds a sum over its customers to whole units, and each route wastes a remainder: the
 * weight that a rank-1 cut rounds away, or the room that is not used for a capacity cut's set. Each
 * time that the remainders add up to a unit, the cut has one more of slack. What is left over
 * depends only on the customers served. For one thread.
 */
final class CutSlack {
  /** Remainders in some of the rows, each below that row's unit. */
  record Remainders(int[] rows, long[] amounts) {}

  private record RoundedRow(int[] customers, long[] weights, long unit, double price) {}

  private final long[] units;
  private final double[] prices;
  private final long[] start;
  private final Remainders[] byCustomer;

  /** Zero between calls. */
  private final long[] sums;

  /** For strengthened rows, and a master that asks for {@code minRoutes} routes. */
  CutSlack(Instance instance, Duals duals, int minRoutes) {
    List<RoundedRow> rows = new ArrayList<>();
    for (int row = 0; row < duals.prices().length; row++)
      add(rows, instance, duals.constraints().get(row), duals.prices()[row]);
    int[] customers = IntStream.range(1, instance.size()).toArray();
    add(rows, instance, new StrongCapacityCut(customers, minRoutes), duals.base()[0]);
    units = rows.stream().mapToLong(RoundedRow::unit).toArray();
    prices = rows.stream().mapToDouble(RoundedRow::price).toArray();
    sums = new long[rows.size()];
    byCustomer = byCustomer(rows, instance.size());
    long[] totals = new long[rows.size()];
    for (int customer : customers) serve(customer, totals);
    // What the cut's own side rounds away may be wasted with no slack.
    start = new long[rows.size()];
    Arrays.setAll(start, row -> units[row] - 1 - totals[row]);
  }

  private static void add(List<RoundedRow> rows, Instance instance, Constraint row, double price) {
    if (row instanceof Rank1Cut cut && price < 0) {
      long[] weights = IntStream.of(cut.weights()).asLongStream().toArray();
      rows.add(new RoundedRow(cut.customers(), weights, cut.denominator(), -price));
    } else if (row instanceof StrongCapacityCut cut && price > 0) {
      long[] demands =
          IntStream.of(cut.customers()).mapToLong(instance::compulsoryDemand).toArray();
      long unit = Math.max(1, instance.capacity());
      // A side that comes from a duration or a branch is not this rounding.
      if (cut.vehicles() != -Math.floorDiv(-Arrays.stream(demands).sum(), unit)) return;
      long[] weights = Arrays.stream(demands).map(demand -> Math.floorMod(-demand, unit)).toArray();
      rows.add(new RoundedRow(cut.customers(), weights, unit, price));
    }
  }

  private static Remainders[] byCustomer(List<RoundedRow> rows, int size) {
    int[] counts = new int[size];
    for (RoundedRow row : rows) for (int customer : row.customers()) counts[customer]++;
    Remainders[] remainders = new Remainders[size];
    Arrays.setAll(remainders, at -> new Remainders(new int[counts[at]], new long[counts[at]]));
    for (int row = 0; row < rows.size(); row++) {
      int[] customers = rows.get(row).customers();
      for (int at = 0; at < customers.length; at++) {
        int slot = --counts[customers[at]];
        remainders[customers[at]].rows()[slot] = row;
        remainders[customers[at]].amounts()[slot] = rows.get(row).weights()[at];
      }
    }
    return remainders;
  }

  /** By row, what is left over while no customer is served. */
  long[] start() {
    return start.clone();
  }

  /** Updates what is left over, and returns the rows that this touched. */
  int serve(int customer, long[] leftOver) {
    int[] rows = byCustomer[customer].rows();
    long[] amounts = byCustomer[customer].amounts();
    for (int at = 0; at < rows.length; at++) {
      long beyond = leftOver[rows[at]] - units[rows[at]] + amounts[at];
      leftOver[rows[at]] = beyond + (units[rows[at]] & (beyond >> 63));
    }
    return rows.length;
  }

  Remainders of(RoutePool pool, int route) {
    int most = 0;
    for (int at = pool.starts()[route]; at < pool.starts()[route + 1]; at++)
      most += serve(pool.stops()[at], sums);
    int[] rows = new int[most];
    long[] amounts = new long[most];
    int count = 0;
    for (int at = pool.starts()[route]; at < pool.starts()[route + 1]; at++) {
      for (int row : byCustomer[pool.stops()[at]].rows()) {
        if (sums[row] == 0) continue;
        rows[count] = row;
        amounts[count++] = sums[row];
        sums[row] = 0;
      }
    }
    return new Remainders(Arrays.copyOf(rows, count), Arrays.copyOf(amounts, count));
  }

  /** Those of a customer who is left out, which are the same as for a route of its own. */
  Remainders of(int customer) {
    return byCustomer[customer];
  }

  /** The price of the slack that one more route adds. */
  double cost(long[] leftOver, Remainders route) {
    int[] rows = route.rows();
    long[] amounts = route.amounts();
    double cost = 0;
    for (int at = 0; at < rows.length; at++) {
      if (amounts[at] >= units[rows[at]] - leftOver[rows[at]]) cost += prices[rows[at]];
    }
    return cost;
  }
}
