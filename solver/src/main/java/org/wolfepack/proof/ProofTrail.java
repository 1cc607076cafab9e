package org.wolfepack.proof;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wolfepack.master.Inequality;
import org.wolfepack.parallel.Clock;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.search.NodeBound;
import org.wolfepack.search.ProofRecord;

/**
 * One node's steps. Of its bounds only the best is recorded, and only before another process may
 * hear of it. Without a certificate it does nothing.
 */
public final class ProofTrail {

  private final ProofLog log;
  private final NodeBound bound;
  private final long eagerFrom;
  private long region;
  private Supplier<RowPrices> best;
  private double residual;
  private double recorded;

  /** {@code rows} are the node's, whose counts of huge costs say what is paid in advance. */
  public ProofTrail(
      ProofLog log, long region, List<? extends Inequality> rows, NodeBound bound, boolean isRoot) {
    this.log = log;
    this.region = region;
    this.bound = bound;
    best = () -> log.noPrices(rows);
    eagerFrom = Clock.nanos() + (isRoot ? 0 : ProofRecord.QUIET_NANOS);
  }

  public boolean isOn() {
    return log.isOn();
  }

  /** Takes a residual bound with its reason, and passes it on to the node's bound. */
  public void prove(double proved, Supplier<RowPrices> reason) {
    if (log.isOn() && proved > residual) {
      RowPrices prices = reason.get();
      best = () -> prices;
      residual = proved;
      if (Clock.nanos() - eagerFrom >= 0) settle();
    }
    bound.proveResidual(proved);
  }

  /** Records the best bound, and returns the region in which the node stands. */
  public long settle() {
    if (!log.isOn()) return region;
    double value =
        bound.cutoff().prunes(residual) ? Double.POSITIVE_INFINITY : bound.whole(residual);
    if (value > recorded) log.close(region, value, best.get());
    recorded = Math.max(recorded, value);
    return region;
  }

  /**
   * Arcs or routes of the pool have been dropped by these prices, or all routes have been listed.
   */
  public void narrow(Supplier<RowPrices> reason, @Nullable RoutePool listed) {
    if (log.isOn()) region = log.narrow(region, reason.get(), bound.cutoff().value(), listed);
  }

  /**
   * A bound from which the duration limit may imply a number of routes: one with a reason at hand.
   */
  public double boundForRoutes() {
    return log.isOn() ? Math.min(bound.value(), bound.whole(residual)) : bound.value();
  }

  /** Fewer routes have no time for {@link #boundForRoutes}. */
  public void requireRoutes(int fewest) {
    if (!log.isOn()) return;
    long fewer = log.splitOnRoutes(region, fewest - 1);
    log.close(fewer, Double.POSITIVE_INFINITY, best.get());
    region = log.side(fewer, true);
  }

  /** The most routes that the node allows have no time for {@link #boundForRoutes}. */
  public void proveLackOfTime() {
    prove(Double.POSITIVE_INFINITY, best);
  }

  /** The node's decisions leave no solution but one that has been offered. */
  public void exhaust() {
    log.exhaust(region);
  }
}
