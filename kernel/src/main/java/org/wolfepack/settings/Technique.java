package org.wolfepack.settings;

/** A part of the algorithm that can be switched off without changing the answer. */
public enum Technique implements Keyed {
  HEURISTIC,
  CAPACITY_CUTS,
  RANK1_CUTS,
  DYNAMIC_NG,
  ARC_FIXING,
  ENUMERATION,
  STRONG_BRANCHING,
  STABILISATION,
  EDGE_FORMULATION,
  SPECULATION
}
