package org.wolfepack.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;

/**
 * The rows of the master: the fewest routes, the customers, the most routes, then the cuts.
 *
 * <p>From each inequality, the rows of its customers are taken off, weighted by their shares of a
 * vehicle. The program is the same, but a row now counts unused room, so its price can move far
 * without changing the reduced costs of full routes.
 */
final class ProximalRows {
  private static final int FEWEST_ROUTES = 0;

  private final Instance instance;
  final List<CapacityCut> cuts;
  private final int mostRoutes;
  final int firstCut;
  final double[] rightSides;

  /** By vertex, its demand as a part of the capacity. */
  private final double[] shares;

  /** By vertex, {@link #words} words with a bit for each cut that holds it. */
  private final long[] membership;

  private final int words;

  /** By cut, the coefficient being added up; zero between calls. */
  private final double[] sums;

  private final int[] foundRows;
  private final double[] foundCoefficients;

  ProximalRows(Instance instance, List<CapacityCut> cuts) {
    this.instance = instance;
    this.cuts = cuts;
    mostRoutes = instance.size();
    firstCut = mostRoutes + 1;
    double capacity = (double) Math.max(1, instance.capacity());
    shares = new double[instance.size()];
    Arrays.setAll(shares, vertex -> (double) instance.demand(vertex) / capacity);
    rightSides = new double[firstCut + cuts.size()];
    Arrays.fill(rightSides, 1);
    rightSides[FEWEST_ROUTES] = instance.minRoutes() - (double) instance.totalDemand() / capacity;
    rightSides[mostRoutes] = (double) instance.totalDemand() / capacity - instance.maxRoutes();
    words = (cuts.size() + 63) / 64;
    membership = new long[instance.size() * words];
    for (int cut = 0; cut < cuts.size(); cut++) {
      rightSides[firstCut + cut] = cuts.get(cut).vehicles();
      for (int customer : cuts.get(cut).customers()) {
        rightSides[firstCut + cut] -= shares[customer];
        membership[customer * words + cut / 64] |= 1L << cut;
      }
    }
    sums = new double[cuts.size()];
    foundRows = new int[cuts.size() + 2];
    foundCoefficients = new double[cuts.size() + 2];
  }

  boolean isInequality(int row) {
    return row == FEWEST_ROUTES || row >= mostRoutes;
  }

  /** Sets the column's coefficients in the inequalities, and returns the operations this took. */
  long compile(QRouteColumn column) {
    long operations = 100 + column.stops.length * (5 + 3L * words) + cuts.size();
    double room = 1;
    int last = 0;
    for (int stop : column.stops) {
      room -= shares[stop];
      for (int word = 0; word < words; word++) {
        long inside = membership[stop * words + word];
        operations += 3L * Long.bitCount(inside);
        addToSums(word, inside, -shares[stop]);
        addToSums(word, inside & ~membership[last * words + word], 1);
      }
      last = stop;
    }
    int found = note(0, FEWEST_ROUTES, room);
    found = note(found, mostRoutes, -room);
    for (int cut = 0; cut < sums.length; cut++) found = note(found, firstCut + cut, sums[cut]);
    Arrays.fill(sums, 0);
    column.rows = Arrays.copyOf(foundRows, found);
    column.coefficients = Arrays.copyOf(foundCoefficients, found);
    return operations;
  }

  /** The same prices for the rows in their usual form. Negative ones of inequalities count as 0. */
  LagrangianPrices toPrices(double[] byRow) {
    double[] vertices = Arrays.copyOf(byRow, instance.size());
    vertices[0] = Math.max(0, byRow[FEWEST_ROUTES]) - Math.max(0, byRow[mostRoutes]);
    for (int customer = 1; customer < vertices.length; customer++)
      vertices[customer] -= vertices[0] * shares[customer];
    List<CapacityCut> priced = new ArrayList<>();
    double[] cutPrices = new double[cuts.size()];
    for (int cut = 0; cut < cuts.size(); cut++) {
      double price = byRow[firstCut + cut];
      if (price <= 0) continue;
      cutPrices[priced.size()] = price;
      priced.add(cuts.get(cut));
      for (int customer : cuts.get(cut).customers()) vertices[customer] -= price * shares[customer];
    }
    return new LagrangianPrices(instance, vertices, priced, cutPrices);
  }

  private void addToSums(int word, long cutBits, double amount) {
    for (long bits = cutBits; bits != 0; bits &= bits - 1)
      sums[word * 64 + Long.numberOfTrailingZeros(bits)] += amount;
  }

  private int note(int found, int row, double coefficient) {
    if (Math.abs(coefficient) < Roundoff.ZERO) return found;
    foundRows[found] = row;
    foundCoefficients[found] = coefficient;
    return found + 1;
  }
}
