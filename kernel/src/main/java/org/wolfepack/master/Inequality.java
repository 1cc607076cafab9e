package org.wolfepack.master;

/** A cut or a branching decision. A side that it does not state is infinite. */
public interface Inequality {
  default double lower() {
    return Double.NEGATIVE_INFINITY;
  }

  default double upper() {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether it is a branching decision, which holds only in one part of the tree. */
  default boolean isBranch() {
    return false;
  }
}
