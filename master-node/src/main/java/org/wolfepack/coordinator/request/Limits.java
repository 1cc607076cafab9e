package org.wolfepack.coordinator.request;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When to stop short of a proof. Time and nodes count from the start of this run, resumed or not.
 *
 * @param gapPercent 0 asks for a proof
 */
public record Limits(@Nullable Duration time, double gapPercent, long nodes) {
  public static final Limits NONE = new Limits(null, 0, Long.MAX_VALUE);
}
