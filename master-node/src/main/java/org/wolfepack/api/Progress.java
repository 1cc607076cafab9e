package org.wolfepack.api;

import java.time.Duration;
import java.util.OptionalDouble;
import org.wolfepack.coordinator.request.SolveProgress;

/** The state of a solve at one moment. Immutable. */
public sealed class Progress permits Result {
  private final SolveProgress state;
  private final double gapPercent;

  Progress(SolveProgress state, double gapPercent) {
    this.state = state;
    this.gapPercent = gapPercent;
  }

  /** The time since the solve started. */
  public Duration elapsed() {
    return Duration.ofNanos(Math.round(state.seconds() * 1e9));
  }

  /** No solution costs less. Infinite once it is proved that there is none. */
  public double lowerBound() {
    return state.lowerBound();
  }

  /** The cost of the best solution, if there is one. */
  public OptionalDouble cost() {
    return ifFinite(state.cost());
  }

  /** How far the lower bound is below the cost, as a percentage of it, if there is a solution. */
  public OptionalDouble gapPercent() {
    return ifFinite(gapPercent);
  }

  /** The nodes of the search tree that are solved. */
  public long nodes() {
    return state.nodes();
  }

  /** The workers that are connected; in a {@link Result}, all that took part. */
  public int workers() {
    return state.workers();
  }

  @Override
  public String toString() {
    String best = cost().isPresent() ? "cost " + state.cost() : "no solution";
    return best + ", lower bound " + lowerBound() + ", nodes " + nodes();
  }

  private static OptionalDouble ifFinite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
