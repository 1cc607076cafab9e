package org.wolfepack.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.wolfepack.formulation.DurationCut;
import org.wolfepack.formulation.EntryBound;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Inequality;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.labelling.GuideHint;
import org.wolfepack.problem.Instance;

/**
 * The duals of either formulation, as a certificate takes them.
 *
 * @param withCosts false in phase one
 * @param entering by vertex, as is {@code leaving}, which may be empty; the depot's are ignored
 * @param over what their bound is taken over
 */
public record RowPrices(
    boolean withCosts,
    double[] entering,
    double[] leaving,
    List<? extends Inequality> rows,
    double[] prices,
    PricedOver over) {
  /** The columns of which none has a negative reduced cost, or the least is known. */
  public sealed interface PricedOver {
    /**
     * The most that a sum of reduced costs which matters comes to, beyond the prices themselves.
     */
    default double reach() {
      return 0;
    }
  }

  /** Each customer's part of its shortest round trip. */
  public record RoundTrips(double reach) implements PricedOver {}

  /**
   * Spanning forests, whose edges also earn the difference between the potentials of their ends.
   */
  public record Forests(double[] potentials, double reach) implements PricedOver {}

  /** Walks without 2-cycles, within a capacity in small whole weights. */
  public record WeightedWalks(int[] weights, int capacity, double reach) implements PricedOver {}

  public record AllArcs() implements PricedOver {}

  public record PoolRoutes() implements PricedOver {}

  /**
   * The partitions into a pool's routes, which are searched in this order of the customers and up
   * to this cutoff.
   */
  public record PoolPartitions(int[] order, double cutoff) implements PricedOver {}

  /** The hints are by vehicle type, or none at all. */
  public record NgWalks(NgSets ng, double least, Supplier<List<List<GuideHint>>> hints)
      implements PricedOver {}

  /** The master's duals, which proved {@code bound} for between so many routes. */
  public static RowPrices ofMaster(
      Instance instance,
      Duals duals,
      double bound,
      int minRoutes,
      int maxRoutes,
      PricingSubproblem priced,
      Supplier<List<List<GuideHint>>> hints) {
    List<Inequality> rows = new ArrayList<>(duals.constraints());
    rows.add(EntryBound.onRoutes(instance, minRoutes, maxRoutes));
    double[] prices = Arrays.copyOf(duals.prices(), rows.size());
    prices[prices.length - 1] = duals.base()[0];
    double least = Math.min(0, (bound - duals.objective()) / Math.max(1, maxRoutes));
    return new RowPrices(
        duals.costWeight() > 0,
        duals.base(),
        new double[0],
        rows,
        prices,
        priced.isEnumerated() ? new PoolRoutes() : new NgWalks(priced.ng(), least, hints));
  }

  /** The sizes of all terms added up, which sets the unit that they are rounded to. */
  double magnitude() {
    double sum =
        over.reach()
            + DoubleStream.concat(DoubleStream.of(entering), DoubleStream.of(leaving))
                .map(Math::abs)
                .sum();
    for (int row = 0; row < prices.length; row++) {
      if (prices[row] != 0) sum += Math.abs(prices[row]) * (1 + Math.abs(side(row)));
    }
    return sum;
  }

  /** The checker works out the side of a cut on time itself. */
  long side(int at) {
    Inequality row = rows.get(at);
    return row instanceof DurationCut ? 0 : (long) (prices[at] > 0 ? row.lower() : row.upper());
  }

  public RowPrices overPartitions(int[] order, double cutoff) {
    return new RowPrices(
        withCosts, entering, leaving, rows, prices, new PoolPartitions(order, cutoff));
  }

  /** A price for entering each customer, and no other. */
  public static RowPrices ofEntering(double[] entering) {
    return new RowPrices(true, entering, new double[0], List.of(), new double[0], new AllArcs());
  }

  /** Shows that no number of routes lies between a greater limit and a lesser one. */
  public static RowPrices ofNoFleet(Instance instance, int minRoutes, int maxRoutes) {
    EntryBound fleet = EntryBound.onRoutes(instance, minRoutes, maxRoutes);
    return new RowPrices(
        false,
        new double[instance.size()],
        new double[0],
        List.of(fleet, fleet),
        new double[] {1, -1},
        new AllArcs());
  }
}
