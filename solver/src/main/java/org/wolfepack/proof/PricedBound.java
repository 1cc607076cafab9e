package org.wolfepack.proof;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wolfepack.master.Inequality;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;

/** A bound that needs no LP, with the prices from which a checker gets at least as much. */
public record PricedBound(double value, RowPrices prices) {
  /** No solution costs less than nothing. */
  public static PricedBound zero(Instance instance) {
    return new PricedBound(0, RowPrices.ofEntering(new double[instance.size()]));
  }

  /**
   * Takes off an allowance for rounding. Half of it comes off the customers' prices too, so that
   * rounding leaves no reduced cost negative: a checker would count that once for every route or
   * arc.
   *
   * @param magnitude of the terms that have cancelled in the value and in the prices
   */
  public static PricedBound of(double value, double magnitude, RowPrices prices) {
    if (!Double.isFinite(value)) return new PricedBound(value, prices);
    double lowered = Roundoff.lowered(value, magnitude + prices.magnitude());
    double each = (value - lowered) / 2 / prices.entering().length;
    return new PricedBound(
        lowered,
        new RowPrices(
            true,
            DoubleStream.of(prices.entering()).map(price -> price - each).toArray(),
            prices.leaving(),
            prices.rows(),
            prices.prices(),
            prices.over()));
  }

  /** The better of the two. */
  public PricedBound max(PricedBound other) {
    return other.value > value ? other : this;
  }

  /** The sum with a bound on costs that are nowhere above what these prices leave of the arcs. */
  public PricedBound plus(PricedBound rest) {
    RowPrices more = rest.prices;
    return new PricedBound(
        value + rest.value,
        new RowPrices(
            true,
            sums(prices.entering(), more.entering()),
            sums(prices.leaving(), more.leaving()),
            Stream.<Inequality>concat(prices.rows().stream(), more.rows().stream()).toList(),
            DoubleStream.concat(DoubleStream.of(prices.prices()), DoubleStream.of(more.prices()))
                .toArray(),
            more.over()));
  }

  /** Either may be empty. */
  private static double[] sums(double[] one, double[] other) {
    if (one.length < other.length) return sums(other, one);
    double[] sums = one.clone();
    for (int at = 0; at < other.length; at++) sums[at] += other[at];
    return sums;
  }
}
