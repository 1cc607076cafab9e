package org.wolfepack.search;

import java.util.Locale;

/** Where a solve spends its time. */
public enum Phase {
  LP,
  PRICING,
  SEPARATION,
  FIXING,
  ENUMERATION,
  BRANCHING,
  HEURISTIC;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
