package org.wolfepack.tree;

import org.wolfepack.master.Constraint;
import org.wolfepack.master.Formulation;
import org.wolfepack.master.MasterState;

/** A candidate split of a node in two, down and up. It is a record. */
public interface Disjunction {
  /** Equal for the same split in any node, so that its pseudo-costs carry over. */
  Object identity();

  /** One side as a row of the master. */
  Constraint row(boolean up);

  /** Whether its two rows are an upper and a lower limit on one count. */
  boolean isMirrored();

  /** How far the LP solution is from one side. */
  double distance(boolean up);

  /** The master of one side. */
  default MasterState apply(Formulation formulation, MasterState master, boolean up) {
    return master.with(row(up));
  }
}
