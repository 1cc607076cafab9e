package org.wolfepack.settings;

import java.util.Locale;

/** A part of the algorithm that can be switched off without changing the answer. */
public enum Technique {
  HEURISTIC,
  CAPACITY_CUTS,
  RANK1_CUTS,
  DYNAMIC_NG,
  ARC_FIXING,
  ENUMERATION,
  STRONG_BRANCHING,
  STABILISATION,
  EDGE_FORMULATION,
  SPECULATION;

  /** The name used by {@code --without}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
