package org.wolfepack.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EntryBound;
import org.wolfepack.master.Inequality;
import org.wolfepack.problem.Instance;
import org.wolfepack.proof.RowPrices;

/**
 * Dual prices, and the reduced costs of arcs under them. A price is split evenly between the arc in
 * and the arc out, so symmetric costs stay symmetric.
 */
final class LagrangianPrices {
  private final Instance instance;

  private final List<CapacityCut> cuts;
  private final double[] cutPrices;

  /** By vertex, half of its own price and of the prices of the cuts that hold it. */
  private final double[] halves;

  /** By vertex, {@link #words} words with a bit for each cut that holds it. */
  private final long[] membership;

  private final int words;

  /** The fleet's price, then the customers'. */
  final double[] vertices;

  /** The dual objective: no solution costs less than this plus its routes' reduced costs. */
  final double objective;

  /** The most that the absolute values of the prices on a solution's arcs can add up to. */
  final double magnitude;

  /**
   * @param vertices the fleet's price, then the customers'
   * @param cutPrices one for each cut; none is negative
   */
  LagrangianPrices(
      Instance instance, double[] vertices, List<CapacityCut> cuts, double[] cutPrices) {
    this.instance = instance;
    this.vertices = vertices;
    this.cuts = cuts;
    this.cutPrices = cutPrices;
    words = (cuts.size() + 63) / 64;
    membership = new long[vertices.length * words];
    halves = new double[vertices.length];
    double sum = vertices[0] * (vertices[0] > 0 ? instance.minRoutes() : instance.maxRoutes());
    double absolute = Math.abs(vertices[0]) * instance.maxRoutes();
    halves[0] = vertices[0] / 2;
    for (int customer = 1; customer < vertices.length; customer++) {
      halves[customer] = vertices[customer] / 2;
      sum += vertices[customer];
      absolute += Math.abs(vertices[customer]);
    }
    for (int cut = 0; cut < cuts.size(); cut++) {
      if (cutPrices[cut] == 0) continue;
      int[] customers = cuts.get(cut).customers();
      sum += cutPrices[cut] * cuts.get(cut).vehicles();
      absolute += 2 * cutPrices[cut] * customers.length;
      for (int customer : customers) {
        halves[customer] += cutPrices[cut] / 2;
        membership[customer * words + cut / 64] |= 1L << cut;
      }
    }
    objective = sum;
    magnitude = absolute;
  }

  double reducedCost(int from, int to) {
    double cost = reducedCostAtLeast(from, to);
    for (int word = 0; word < words; word++) {
      long shared = membership[from * words + word] & membership[to * words + word];
      for (; shared != 0; shared &= shared - 1)
        cost += cutPrices[word * 64 + Long.numberOfTrailingZeros(shared)];
    }
    return cost;
  }

  /** The reduced cost of an arc between the depot and the customer, if it had this cost. */
  double reducedDepotCost(int customer, double cost) {
    return cost - (halves[0] + halves[customer]);
  }

  /** Quick, since it takes no cut to hold both ends. */
  double reducedCostAtLeast(int from, int to) {
    return instance.cost(from, to) - (halves[from] + halves[to]);
  }

  /** These prices as a certificate takes them, with a change in each customer's. */
  RowPrices changedBy(double[] changes, LoadScale scale) {
    double[] entering = new double[vertices.length];
    // A walk may earn the best price for each unit of weight, and those of all weightless customers
    // too.
    double densest = 0;
    double weightless = 0;
    for (int customer = 1; customer < entering.length; customer++) {
      entering[customer] = vertices[customer] + changes[customer];
      double earned = Math.max(0, 2 * halves[customer] + changes[customer]);
      int weight = scale.weights()[customer];
      if (weight == 0) weightless += earned;
      else densest = Math.max(densest, earned / weight);
    }
    List<Inequality> rows = new ArrayList<>(cuts);
    rows.add(EntryBound.onRoutes(instance, instance.minRoutes(), instance.maxRoutes()));
    double[] prices = Arrays.copyOf(cutPrices, rows.size());
    prices[cuts.size()] = vertices[0];
    double reach = (scale.capacity() + 1) * (densest + weightless);
    return new RowPrices(
        true,
        entering,
        new double[0],
        rows,
        prices,
        new RowPrices.WeightedWalks(scale.weights(), scale.capacity(), reach));
  }
}
