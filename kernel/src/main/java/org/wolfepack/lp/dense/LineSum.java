package org.wolfepack.lp.dense;

import org.wolfepack.parallel.Clock;

/** Adds multiples of many vectors to one, four at a time, which spares most loads and stores. */
final class LineSum {
  private static final double NANOS_PER_ENTRY = 0.1;

  private final double[][] sources = new double[4][0];
  private final double[] times = new double[4];
  private double[] target = {};
  private int length;
  private int waiting;
  private int added;

  /** Begins to add to the first {@code entries} of {@code sum}. {@link #finish} must follow. */
  void start(double[] sum, int entries) {
    target = sum;
    length = entries;
  }

  void add(double[] source, double multiple) {
    if (multiple == 0) return;
    added++;
    sources[waiting] = source;
    times[waiting++] = multiple;
    if (waiting < sources.length) return;
    Kernels.addFourScaled(target, sources, times, length);
    waiting = 0;
  }

  void finish() {
    for (int at = 0; at < waiting; at++) Kernels.addScaled(target, sources[at], times[at], length);
    waiting = 0;
    Clock.count(NANOS_PER_ENTRY * added * length);
    added = 0;
  }
}
