package org.wolfepack.tree;

import org.wolfepack.master.StagedPricer;
import org.wolfepack.parallel.ComputeContext;

/** The columns among which a node prices, as a record from which any process can price them. */
public interface Estimator {
  /** A pricer for estimates, on the calling process's threads. */
  StagedPricer pricer(ComputeContext compute);

  /** The same for one side of a split. It may leave that side to its row of the master. */
  default Estimator below(Disjunction split, boolean up) {
    return this;
  }
}
