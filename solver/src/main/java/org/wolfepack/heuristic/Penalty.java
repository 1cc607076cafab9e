package org.wolfepack.heuristic;

/** The price of breaking one limit, steered so that the search keeps crossing that limit. */
final class Penalty {
  private static final double FEASIBLE_SHARE = 0.3;
  private static final int WINDOW = 100;
  private static final double STEP = 1.05;
  private static final double RANGE = 1e9;

  /** Any breach counts as this share of a typical one more, so that tiny ones are not free. */
  private static final double ENTRY = 0.05;

  private final double typicalExcess;
  private final double entry;
  private double base = 1;
  private double rate = 1;
  private int observed;
  private int respected;

  Penalty(double typicalExcess) {
    this.typicalExcess = typicalExcess > 0 ? typicalExcess : 1;
    entry = ENTRY * this.typicalExcess;
  }

  /** The price of going {@code excess} over the limit; nothing if that is not positive. */
  double of(double excess) {
    return excess > 0 ? rate * (excess + entry) : 0;
  }

  /** Starts again, with a typical breach priced at {@code cost}. */
  void reset(double cost) {
    base = cost / typicalExcess;
    rate = base;
  }

  void raise(double factor) {
    rate = Math.min(base * RANGE, rate * factor);
  }

  /** Notes whether the current solution respects the limit. */
  void observe(boolean within) {
    if (within) respected++;
    if (++observed < WINDOW) return;
    if (respected < FEASIBLE_SHARE * WINDOW) raise(STEP);
    else rate = Math.max(base / 100, rate / STEP);
    observed = 0;
    respected = 0;
  }
}
