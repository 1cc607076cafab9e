package org.wolfepack.model;

/** What is minimised. It is immutable, and admits its own solutions. */
public interface SearchProblem extends Admission {
  String name();

  CostGrid costs();

  /** The records that a worker makes it again from. */
  Packed packed();

  /** A problem on its way to a worker. */
  interface Packed {
    SearchProblem unpack();
  }

  /** Whether it is plain without a search that there is no solution. */
  default boolean isPlainlyInfeasible() {
    return false;
  }
}
