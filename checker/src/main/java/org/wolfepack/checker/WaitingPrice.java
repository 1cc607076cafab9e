package org.wolfepack.checker;

/** What a unit of waiting costs one vehicle type, in the units of a step's prices. */
record WaitingPrice(double rate) {
  /** More than the relative error of one product of doubles. */
  private static final double ROUNDING = 0x1p-50;

  /** For the cost of a path, which may be too low. */
  long atMost(long waiting) {
    return waiting == 0
        ? 0
        : Math.min(PricedArcs.DEAREST, (long) (rate * (double) waiting * (1 - ROUNDING)));
  }

  /** For what a path may yet have to pay, if it is to dominate another. */
  long atLeast(long waiting) {
    return waiting == 0 ? 0 : (long) Math.ceil(rate * (double) waiting * (1 + ROUNDING));
  }
}
