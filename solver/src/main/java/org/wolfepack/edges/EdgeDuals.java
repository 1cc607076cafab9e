package org.wolfepack.edges;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.EntryRow;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.proof.RowPrices;

/**
 * Prices of the rows of an {@link EdgeProgram}, each of the sign that its row allows. With
 * symmetric costs a price is for each of an edge's two arcs, and a customer's two prices are the
 * same.
 *
 * @param leaving by vertex, the price of leaving it; 0 at the depot
 */
public record EdgeDuals(
    double[] leaving,
    double[] entering,
    List<ArcRow> rows,
    List<ArcRow.Weights> weights,
    double[] prices) {
  /** A reduced cost is a sum of many prices, and is added up over many arcs. */
  private static final double ROUNDING = 10 * Tolerances.SUM;

  /** By position in {@code arcs}. */
  double[] reducedCosts(Instance instance, ArcTerms terms, int[] arcs, Stop stop) {
    int size = instance.size();
    boolean bothWays = instance.isSymmetric();
    double[] reduced = new double[arcs.length];
    for (int at = 0; at < arcs.length; at++) {
      int arc = arcs[at];
      reduced[at] = terms.cost().applyAsDouble(arc) - leaving[arc / size] - entering[arc % size];
    }
    // Sets are taken 64 at a time, as one word for each vertex.
    long[] inside = new long[size];
    double[] setPrices = new double[Long.SIZE];
    int sets = 0;
    for (int row = 0; row < prices.length; row++) {
      if (prices[row] == 0) continue;
      stop.check();
      if (rows.get(row) instanceof EntryRow entries) {
        for (int[] customers : entries.sets()) {
          for (int customer : customers) inside[customer] |= 1L << sets;
          setPrices[sets++] = prices[row];
          if (sets < Long.SIZE) continue;
          rewardEntries(instance, arcs, reduced, inside, setPrices);
          Arrays.fill(inside, 0);
          sets = 0;
        }
        continue;
      }
      ArcRow.Weights weight = weights.get(row);
      for (int at = 0; at < arcs.length; at++) {
        int from = arcs[at] / size;
        int to = arcs[at] % size;
        reduced[at] -= prices[row] * (weight.of(from, to) + (bothWays ? weight.of(to, from) : 0));
      }
    }
    rewardEntries(instance, arcs, reduced, inside, setPrices);
    return reduced;
  }

  private static void rewardEntries(
      Instance instance, int[] arcs, double[] reduced, long[] inside, double[] setPrices) {
    int size = instance.size();
    for (int at = 0; at < arcs.length; at++) {
      long from = inside[arcs[at] / size];
      long to = inside[arcs[at] % size];
      for (long sets = instance.isSymmetric() ? from ^ to : to & ~from; sets != 0; sets &= sets - 1)
        reduced[at] -= setPrices[Long.numberOfTrailingZeros(sets)];
    }
  }

  /**
   * A lower bound on every solution that keeps to {@code arcs}. It holds for any duals, so an LP
   * solved only to tolerance, or over too few arcs, cannot cause a wrong prune.
   */
  double bound(Instance instance, ArcTerms terms, int[] arcs, double[] reducedCosts) {
    double bound = 0;
    double magnitude = 0;
    for (int vertex = 1; vertex < leaving.length; vertex++) {
      bound += leaving[vertex] + entering[vertex];
      magnitude += Math.abs(leaving[vertex]) + Math.abs(entering[vertex]);
    }
    int sides = instance.isSymmetric() ? 2 : 1;
    for (int row = 0; row < prices.length; row++) {
      if (prices[row] == 0) continue;
      double side = prices[row] > 0 ? rows.get(row).lower() : rows.get(row).upper();
      bound += sides * prices[row] * side;
      magnitude += sides * Math.abs(prices[row]) * (1 + Math.abs(side));
    }
    for (int at = 0; at < arcs.length; at++) {
      if (reducedCosts[at] >= 0) continue;
      bound += reducedCosts[at] * terms.most().applyAsInt(arcs[at]);
      magnitude -= reducedCosts[at];
    }
    if (!Double.isFinite(magnitude))
      throw new IllegalStateException("the edge LP has a dual that is not finite");
    return bound - ROUNDING * magnitude;
  }

  /** With symmetric costs a certificate gives each arc half of its edge's weight in a row. */
  RowPrices forCertificate(Instance instance) {
    int sides = instance.isSymmetric() ? 2 : 1;
    return new RowPrices(
        true,
        entering,
        leaving,
        rows,
        DoubleStream.of(prices).map(price -> sides * price).toArray(),
        new RowPrices.AllArcs());
  }
}
