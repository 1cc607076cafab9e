package org.wolfepack.search;

import org.wolfepack.settings.Keyed;

/** Where a solve spends its time. */
public enum Phase implements Keyed {
  LP,
  PRICING,
  SEPARATION,
  FIXING,
  ENUMERATION,
  BRANCHING,
  HEURISTIC
}
