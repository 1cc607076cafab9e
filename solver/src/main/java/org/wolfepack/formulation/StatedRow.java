package org.wolfepack.formulation;

import org.wolfepack.master.Inequality;
import org.wolfepack.problem.Instance;

/**
 * A cut or a branching decision of either formulation. It is a record, which is how it crosses the
 * wire, and {@link RowFormat} lists it, which is how it is stored.
 */
public interface StatedRow extends Inequality {
  /** Writes what it counts, in the words of a certificate. */
  void state(Instance instance, ProofText text);
}
