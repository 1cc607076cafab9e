package org.wolfepack.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.proof.PricedBound;

/**
 * A lower bound that is valid at every step and keeps rising: first from spanning forests, then
 * from q-routes. Duration limits are relaxed. It reads no clock, so the same calls give the same
 * search. For one thread at a time.
 */
public final class DualAscent {
  private static final int NEIGHBOURS = 10;

  private final Instance instance;
  private final WorkCounter work;
  private final NearestCustomers nearest;
  private final DepotDistances depot;
  private final StartingPrices start;
  private final ForestAscent forests;
  private final List<LoadScale> scales;

  /** Made when its turn comes, since its tables are large. */
  private @Nullable QRouteAscent qRoutes;

  private boolean finished;

  /**
   * Reads the matrix a few times. This and {@link #step} poll {@code stop}, and throw {@link
   * org.wolfepack.parallel.Stopped} when it is requested.
   */
  public DualAscent(Instance instance, Stop stop) {
    this.instance = instance;
    work = new WorkCounter(stop);
    nearest = NearestCustomers.of(instance, NEIGHBOURS, work);
    depot = DepotDistances.of(instance, work);
    start = StartingPrices.of(instance, nearest, depot);
    forests =
        new ForestAscent(
            instance, depot, start.spreads(), new SpanningForests(instance, nearest, work));
    scales = LoadScale.coarseToFine(instance);
    finished = instance.customers() == 0 || instance.minRoutes() > instance.maxRoutes();
  }

  /**
   * Does one round, and returns whether more may help. A round that was stopped spoils nothing, and
   * the next call does it again.
   *
   * @param upperBound ends the search once the bound reaches it, and has no other effect
   */
  public boolean step(double upperBound) {
    if (finished) return false;
    if (!forests.isFinished()) {
      forests.step();
    } else if (scales.isEmpty()) {
      finished = true;
    } else {
      if (qRoutes == null)
        qRoutes = new QRouteAscent(instance, scales, start, nearest, depot, work);
      qRoutes.step(forests.bound().value());
      finished = qRoutes.hasStalled();
    }
    finished |= bound() >= upperBound;
    return !finished;
  }

  /** Whether the bound has stalled or reached an upper bound, so that steps do nothing. */
  public boolean isFinished() {
    return finished;
  }

  /** The best bound proved so far, less an allowance for rounding; 0 at first. */
  public double bound() {
    return proved().value();
  }

  /** That bound with its prices. */
  public PricedBound proved() {
    return qRoutes == null ? forests.bound() : forests.bound().max(qRoutes.bound());
  }

  /** The work done so far, in units of about 10 ns. */
  public long work() {
    return work.work();
  }

  /**
   * Duals for a set-partitioning master without cuts: the fleet row's at index 0, then the
   * customers'. They are a rough guess until q-routes have proved a bound.
   */
  public double[] prices() {
    return qRoutes == null ? start.prices().clone() : qRoutes.prices();
  }

  /** Feasible routes from the present fractional solution. They need not cover every customer. */
  public List<Route> routes() {
    return qRoutes == null ? List.of() : qRoutes.routes();
  }
}
