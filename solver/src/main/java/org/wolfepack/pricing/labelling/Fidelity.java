package org.wolfepack.pricing.labelling;

/**
 * How fine a {@link Chart} is.
 *
 * @param remembered the customers that a path remembers besides its last
 * @param perDuration the shifts that start within the longest duration of a route
 */
record Fidelity(int levels, int remembered, int perDuration) {
  private static final int MOST_SHIFTS = 24;

  int shifts(long day, long longest) {
    return (int)
        Math.max(
            1,
            Math.min(
                MOST_SHIFTS,
                Math.ceil((double) (day - longest) * perDuration / (double) Math.max(1, longest))));
  }

  /** The levels of each table. Shifts lose more than rounding does, so they make do with fewer. */
  int levelsOf(int shifts) {
    return shifts == 1 ? levels : levels / 2;
  }
}
