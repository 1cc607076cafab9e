package org.wolfepack.heuristic;

/** What the search counts instead of time, in units of about one insertion place tried. */
final class Work {
  /** About a millisecond. */
  static final long STEP = 80_000;

  /** What a simulation counts for one unit. */
  static final double NANOS = 3.7;

  /** Joining two segments. */
  static final int JOIN = 1;

  /** Pricing a route from its segments. */
  static final int PRICE = 5;

  /** The bookkeeping of one insertion, and of each route that it scans. */
  static final int INSERTION = 90;

  static final int ROUTE = 8;

  /** Estimating every move between two customers. */
  static final int PAIR = 25;

  /** Loading and storing a solution, for each customer. */
  static final int SOLUTION = 10;

  private Work() {}
}
