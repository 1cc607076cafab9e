package org.wolfepack.master;

/** A cut or a branching decision. One side may be infinite. */
public interface Inequality {
  double lower();

  double upper();

  /** Whether it is a branching decision, which holds only in one part of the tree. */
  default boolean isBranch() {
    return false;
  }
}
