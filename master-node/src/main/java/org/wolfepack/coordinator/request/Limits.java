package org.wolfepack.coordinator.request;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When to stop short of a proof. Time and nodes count from the start of this run, resumed or not.
 *
 * @param gapPercent 0 asks for a proof
 * @param early null if only {@code time} counts
 */
public record Limits(
    @Nullable Duration time, double gapPercent, long nodes, @Nullable EarlyEnd early) {
  /** A shorter time limit, which holds only once a solution costs less than so much. */
  public record EarlyEnd(double seconds, double below) {
    public boolean isReached(SolveProgress now) {
      return now.seconds() >= seconds && now.cost() < below;
    }
  }

  public Limits(@Nullable Duration time, double gapPercent, long nodes) {
    this(time, gapPercent, nodes, null);
  }

  public static final Limits NONE = new Limits(null, 0, Long.MAX_VALUE);
}
