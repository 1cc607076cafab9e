package org.wolfepack.cli.bench;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Where a run lies in the grid, apart from its instance.
 *
 * @param machines {@link #UNSAID} if the command leaves their number open
 */
record GridPoint(Variant variant, int machines, long seed, boolean simulated) {
  static final int UNSAID = 0;

  /** A simulated solve counts its time limit in simulated seconds, which may take any real time. */
  @Nullable Duration realTimeLimit() {
    return simulated ? null : variant.search().limits.time();
  }

  String machinesText() {
    return machines == UNSAID ? "" : Integer.toString(machines);
  }
}
