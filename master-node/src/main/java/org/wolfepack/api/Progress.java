package org.wolfepack.api;

import java.time.Duration;
import java.util.OptionalDouble;
import org.wolfepack.coordinator.request.SolveProgress;

/** The state of a solve at one moment. Immutable. */
public sealed class Progress permits Result {
  private final double seconds;
  private final double lowerBound;
  private final double cost;
  private final double gapPercent;
  private final long nodes;
  private final int workers;

  Progress(SolveProgress now) {
    this(now.seconds(), now.lowerBound(), now.cost(), now.gapPercent(), now.nodes(), now.workers());
  }

  Progress(
      double seconds, double lowerBound, double cost, double gapPercent, long nodes, int workers) {
    this.workers = workers;
    this.seconds = seconds;
    this.lowerBound = lowerBound;
    this.cost = cost;
    this.gapPercent = gapPercent;
    this.nodes = nodes;
  }

  /** The time since the solve started. */
  public Duration elapsed() {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }

  /** No solution costs less. Infinite once it is proved that there is none. */
  public double lowerBound() {
    return lowerBound;
  }

  /** The cost of the best solution, if there is one. */
  public OptionalDouble cost() {
    return ifFinite(cost);
  }

  /** How far the lower bound is below the cost, as a percentage of it, if there is a solution. */
  public OptionalDouble gapPercent() {
    return ifFinite(gapPercent);
  }

  /** The nodes of the search tree that are solved. */
  public long nodes() {
    return nodes;
  }

  /** The workers that are connected; in a {@link Result}, all that took part. */
  public int workers() {
    return workers;
  }

  @Override
  public String toString() {
    String best = Double.isFinite(cost) ? "cost " + cost : "no solution";
    return best + ", lower bound " + lowerBound + ", nodes " + nodes;
  }

  private static OptionalDouble ifFinite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
