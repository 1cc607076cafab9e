package org.wolfepack.bound;

import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Stop;

/** Counts work, and polls the stop as it does. */
final class WorkCounter {
  private static final int OPERATIONS_PER_STEP = 10;

  final Stop stop;
  private long operations;

  WorkCounter(Stop stop) {
    this.stop = stop;
  }

  /** Counts operations of about a nanosecond. The caller must be fit to be unwound here. */
  void count(long more) {
    operations += more;
    Clock.count((double) more);
    stop.check();
  }

  /** In steps of about 10 ns. */
  long work() {
    return operations / OPERATIONS_PER_STEP;
  }
}
