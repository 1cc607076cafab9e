package org.wolfepack.coordinator.membership;

import java.util.Arrays;
import org.wolfepack.coordinator.request.SolveResult;

/** A worker's computing time over the solve, in steps that double to keep their number bounded. */
final class BusyTime {
  private static final int STEPS = 256;

  private final double[] seconds = new double[STEPS];
  private double step = 1.0 / 64;
  private double reportedAt;
  private double total;

  BusyTime(double joinedAt) {
    reportedAt = joinedAt;
  }

  /** Spreads {@code busySeconds} evenly over the time since the last report. */
  void add(double busySeconds, double now) {
    cover(now);
    total += busySeconds;
    int last = (int) (now / step);
    if (now <= reportedAt) {
      seconds[last] += busySeconds;
      return;
    }
    for (int index = (int) (reportedAt / step); index <= last; index++) {
      double overlap = Math.min(now, (index + 1) * step) - Math.max(reportedAt, index * step);
      seconds[index] += busySeconds * overlap / (now - reportedAt);
    }
    reportedAt = now;
  }

  double total() {
    return total;
  }

  SolveResult.Timeline timeline(double now, int threads) {
    cover(now);
    double[] busy = new double[(int) (now / step) + 1];
    Arrays.setAll(busy, index -> Math.min(1, seconds[index] / (step * threads)));
    return new SolveResult.Timeline(step, busy);
  }

  private void cover(double now) {
    for (; now >= STEPS * step; step *= 2) {
      for (int index = 0; index < STEPS; index++) {
        seconds[index] = 2 * index < STEPS ? seconds[2 * index] + seconds[2 * index + 1] : 0;
      }
    }
  }
}
