package org.wolfepack.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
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
  public sealed interface PricedOver {}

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
