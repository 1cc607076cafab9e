package org.wolfepack.thesis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wolfepack.numeric.Roundoff;

/**
 * The master of the thesis's two small decompositions: mix columns, with weights that add up to 1,
 * so that their mean use of one resource is within a range. An optimum mixes at most two, so it
 * needs no LP solver and no scale of costs.
 *
 * @param preferredPrice of the optimal prices of the resource, the nearest to this is taken
 */
public record MixingMaster<T>(
    ToDoubleFunction<T> cost,
    ToDoubleFunction<T> use,
    double lower,
    double upper,
    double preferredPrice) {
  /** Relative error of a sum of some hundred doubles, with room to spare. */
  private static final double SUM_ERROR = 1e-14;

  /** A column and its weight. */
  public record MixedColumn<T>(T column, double weight) {}

  /**
   * An optimum, and its duals.
   *
   * @param columns the heaviest first
   */
  public record Mixture<T>(
      List<MixedColumn<T>> columns, double cost, double price, double convexity) {}

  /** One of the columns must be within the range. */
  public Mixture<T> solve(List<T> columns) {
    Comparator<T> byCost = Comparator.comparingDouble(cost);
    T within =
        columns.stream()
            .filter(column -> useOf(column) == clamp(useOf(column)))
            .min(byCost)
            .orElseThrow();
    Mixture<T> best = alone(within, columns);
    // Only the side that keeps the cheapest column out can bind.
    double side = clamp(useOf(Collections.min(columns, byCost)));
    for (T below : columns) {
      for (T above : columns) {
        if (useOf(below) >= side || useOf(above) <= side) continue;
        Mixture<T> pair = pair(below, above, side);
        if (pair.cost < best.cost) best = pair;
      }
    }
    return best;
  }

  /** Its optimal prices are the slopes of the lines through it that no column lies under. */
  private Mixture<T> alone(T column, List<T> others) {
    double least = useOf(column) < upper ? 0 : Double.NEGATIVE_INFINITY;
    double most = useOf(column) > lower ? 0 : Double.POSITIVE_INFINITY;
    for (T other : others) {
      if (useOf(other) < useOf(column)) least = Math.max(least, slope(other, column));
      if (useOf(other) > useOf(column)) most = Math.min(most, slope(column, other));
    }
    double price = Math.min(most, Math.max(least, preferredPrice));
    return new Mixture<>(
        List.of(new MixedColumn<>(column, 1)), costOf(column), price, pricedCost(column, price));
  }

  private Mixture<T> pair(T below, T above, double side) {
    double price = slope(below, above);
    double share = (side - useOf(below)) / (useOf(above) - useOf(below));
    List<MixedColumn<T>> both =
        Arrays.asList(new MixedColumn<>(below, 1 - share), new MixedColumn<>(above, share));
    if (share > 0.5) Collections.reverse(both);
    return new Mixture<>(
        both, costOf(below) + price * (side - useOf(below)), price, pricedCost(below, price));
  }

  /** What pricing minimises. */
  public double pricedCost(T column, double price) {
    return costOf(column) - price * useOf(column);
  }

  /**
   * The Lagrangian bound, if no column has a priced cost below {@code least}. It is valid at any
   * price, so an inexact master cannot cause a wrong prune.
   */
  public double bound(double price, double least) {
    if (Double.isInfinite(least)) return least;
    double earned = price * (price > 0 ? lower : upper);
    double bound = least + earned;
    // The terms may cancel so far that the usual allowance would not cover their rounding.
    double error = SUM_ERROR * (Math.abs(least) + Math.abs(earned));
    return error > Roundoff.BOUND * Math.abs(bound) ? bound - error : bound;
  }

  private double clamp(double amount) {
    return Math.max(lower, Math.min(upper, amount));
  }

  private double slope(T from, T to) {
    return (costOf(to) - costOf(from)) / (useOf(to) - useOf(from));
  }

  private double costOf(T column) {
    return cost.applyAsDouble(column);
  }

  private double useOf(T column) {
    return use.applyAsDouble(column);
  }
}
