package org.wolfepack.master;

import java.util.Arrays;
import org.wolfepack.lp.Basis;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.numeric.Roundoff;

/**
 * Columns that hold the duals of a degenerate master near given prices, by a five-piece penalty in
 * the manner of du Merle, Villeneuve, Desrosiers and Hansen (1999). A row may be covered a little
 * more or less than its side at its price, which breaks ties, and much more or less at the edges of
 * a box around that price. One more column puts a ceiling on the duals of the cuts that burden
 * pricing, taken together.
 */
final class DualStabilisation {
  /** Each row has a column for its perturbation, one for the box's top and one for its bottom. */
  static final int PER_ROW = 3;

  /** How far a cover may stray at the edge of the box. A limit keeps the LP bounded. */
  private static final double FAR = 10;

  private final int size;
  private final int firstColumn;
  private final double[] prices;
  private double meanPrice;
  private double cutPrices;
  private double perturbation;
  private double box;

  DualStabilisation(int size, int firstColumn) {
    this.size = size;
    this.firstColumn = firstColumn;
    prices = new double[size];
  }

  /** Unstabilised, with these prices. */
  DualStabilisation copy() {
    DualStabilisation copy = new DualStabilisation(size, firstColumn);
    System.arraycopy(prices, 0, copy.prices, 0, size);
    return copy;
  }

  /** The column that loosens every cut that burdens pricing. It is row 0's, which needs no box. */
  int capColumn() {
    return firstColumn + size;
  }

  /** In units of cost. */
  double cost(int column) {
    if (column == capColumn()) return cutPrices + box * (cutPrices / 2 + meanPrice);
    double price = prices[(column - firstColumn) % size];
    double width = box * (Math.abs(price) + meanPrice) / 2;
    return switch ((column - firstColumn) / size) {
      case 0 -> price;
      case 1 -> price + width;
      default -> price - width;
    };
  }

  /** Sets the columns' bounds, and returns whether their costs have changed. */
  boolean move(LinearProgram lp, Duals duals, double newPerturbation, double newBox) {
    double[] centre = duals.base();
    boolean boxed = newBox > 0;
    for (int row = 1; row < size && newPerturbation != perturbation; row++) {
      double room = newPerturbation * unevenly(row);
      lp.setColumnBounds(firstColumn + row, -room, room);
    }
    for (int row = 1; row < size && boxed != (box > 0); row++) {
      lp.setColumnBounds(firstColumn + size + row, 0, boxed ? FAR : 0);
      lp.setColumnBounds(firstColumn + 2 * size + row, boxed ? -FAR : 0, 0);
    }
    if (boxed != (box > 0)) lp.setColumnBounds(capColumn(), 0, boxed ? FAR : 0);
    boolean moved = newPerturbation > 0 && (newBox != box || !Arrays.equals(centre, prices));
    perturbation = newPerturbation;
    box = newBox;
    if (!moved) return false;
    System.arraycopy(centre, 0, prices, 0, size);
    cutPrices = 0;
    for (int row = 0; row < duals.prices().length; row++) {
      Constraint cut = duals.constraints().get(row);
      if (cut.burdensPricing()) cutPrices -= duals.prices()[row] * cut.upper();
    }
    meanPrice = 0;
    for (int row = 1; row < size; row++) meanPrice += Math.abs(prices[row]) / (size - 1);
    return true;
  }

  /** By row, its price if one of its columns here is basic, and otherwise NaN. */
  double[] pins(byte[] statuses, double[] duals, double unit) {
    double[] pins = new double[size];
    Arrays.fill(pins, Double.NaN);
    for (int at = 0; at < PER_ROW * size; at++) {
      // Before the first solve there are no duals, and the prices are those that it was pinned to.
      if (statuses[firstColumn + at] == Basis.BASIC)
        pins[at % size] = duals.length < size ? prices[at % size] : duals[at % size] / unit;
    }
    return pins;
  }

  /** Before its columns are made: takes the prices of {@link #pins}, and marks those as basic. */
  void pin(double[] pins, byte[] statuses) {
    for (int row = 0; row < pins.length; row++) {
      if (Double.isNaN(pins[row])) continue;
      prices[row] = pins[row];
      statuses[firstColumn + row] = Basis.BASIC;
    }
  }

  /** Between 1 and 2. Unequal amounts make no new ties. */
  private static double unevenly(int index) {
    return 1 + index * 0.618034 % 1;
  }

  boolean differ(double otherPerturbation, double otherBox) {
    return otherPerturbation != perturbation || (otherBox > 0) != (box > 0);
  }

  /** Whether some dual of this solution lies at the edge of its box. */
  boolean bind(double[] values) {
    for (int column = firstColumn + size; column < firstColumn + PER_ROW * size; column++) {
      if (Math.abs(values[column]) > Roundoff.INTEGRALITY) return true;
    }
    return false;
  }
}
