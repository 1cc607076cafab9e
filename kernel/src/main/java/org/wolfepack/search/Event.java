package org.wolfepack.search;

import org.wolfepack.settings.Keyed;

/** Turning points of the search, counted so that users and tests can see that they happened. */
public enum Event implements Keyed {
  CAPACITY_CUT,
  RANK1_CUT,
  NG_GROWTH,
  ROLLBACK,
  PHASE_ONE,
  FAILED_ENUMERATION,
  ENUMERATED,
  POOL_BRANCH,
  EDGE_NODE,
  LATE_BOUND,
  LATE_COLUMN,
  EARLY_BRANCH,
  PARTITIONED
}
