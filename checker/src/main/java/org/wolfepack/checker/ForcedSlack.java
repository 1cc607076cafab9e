package org.wolfepack.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;

/**
 * The slack that some routes force on the rows whose side is a rounded sum over customers. Each
 * such row has a modulus, a route wastes its customers' sum modulo that, and each overflow of the
 * waste that is carried is one unit of slack. For one thread.
 */
final class ForcedSlack {
  /** The rows in which a route wastes anything, and how much. */
  record Waste(int[] rows, long[] amounts) {}

  private record Term(int row, long amount) {}

  private final long capacity;
  private final long[] moduli;
  private final long[] prices;
  private final List<List<Term>> terms = new ArrayList<>();

  ForcedSlack(Instance instance, List<ProofStep.PricedRow> rows) {
    capacity = Math.max(1, instance.capacity());
    moduli = new long[rows.size()];
    prices = new long[rows.size()];
    Arrays.fill(moduli, 1);
    while (terms.size() < instance.size()) terms.add(new ArrayList<>());
    for (int at = 0; at < rows.size(); at++) {
      ProofStep.PricedRow row = rows.get(at);
      prices[at] = Math.absExact(row.price());
      if (row.count() instanceof RouteSum.Rank1Sum cut) {
        // Such a row's price is never positive, and its side is never below its rounded weight.
        moduli[at] = cut.denominator();
        for (int member = 0; member < cut.customers().length; member++)
          terms.get(cut.customers()[member]).add(new Term(at, cut.weights()[member]));
      } else if (row.count() instanceof RouteSum.Visitors visitors) {
        addLoads(instance, at, row, visitors.customers().stream().toArray());
      } else if (row.count() instanceof RouteSum.EntriesInto entries) {
        addLoads(instance, at, row, entries.customers().stream().toArray());
      }
    }
  }

  private void addLoads(Instance instance, int at, ProofStep.PricedRow row, int[] customers) {
    long demand =
        IntStream.of(customers).mapToLong(instance::compulsoryDemand).reduce(0, Math::addExact);
    if (row.price() <= 0 || row.side() > vehicles(demand)) return;
    moduli[at] = capacity;
    for (int customer : customers)
      terms
          .get(customer)
          .add(new Term(at, Math.floorMod(-instance.compulsoryDemand(customer), capacity)));
  }

  /** The fewest that can carry this. */
  long vehicles(long demand) {
    return -Math.floorDiv(-demand, capacity);
  }

  /** What is carried before any route, so that the waste of all customers as one just fits. */
  long[] start() {
    long[] carried = new long[moduli.length];
    for (int customer = 1; customer < terms.size(); customer++) serve(customer, carried);
    for (int row = 0; row < carried.length; row++) carried[row] = moduli[row] - 1 - carried[row];
    return carried;
  }

  void serve(int customer, long[] carried) {
    for (Term term : terms.get(customer)) {
      long sum = Math.addExact(carried[term.row], term.amount);
      carried[term.row] = sum < moduli[term.row] ? sum : sum - moduli[term.row];
    }
  }

  Waste waste(int[] stops) {
    long[] sums = new long[moduli.length];
    for (int stop : stops) serve(stop, sums);
    int[] rows = IntStream.range(0, sums.length).filter(row -> sums[row] > 0).toArray();
    return new Waste(rows, IntStream.of(rows).mapToLong(row -> sums[row]).toArray());
  }

  /** The prices of the rows that overflow. */
  long due(long[] carried, Waste waste) {
    long due = 0;
    for (int at = 0; at < waste.rows.length; at++) {
      int row = waste.rows[at];
      if (waste.amounts[at] >= moduli[row] - carried[row]) due = Math.addExact(due, prices[row]);
    }
    return due;
  }
}
