package org.wolfepack.problem;

/** Where on a route the pickups may be. */
public enum Backhauls {
  /** Anywhere. */
  MIXED,
  /** After all deliveries. A route may have only pickups. */
  LAST,
  /** After all deliveries, of which a route has at least one. */
  AFTER_A_DELIVERY
}
