package org.wolfepack.search;

import java.util.function.Consumer;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Settings;

/** A way to solve the problem by tree search. It is an immutable record, sent to every worker. */
public interface Method {
  Subproblem root(Instance instance, Settings settings);

  /** What the incumbent accepts; a relaxation accepts more than the instance's solutions. */
  default Admission admission(Instance instance) {
    return Admission.verified(instance);
  }

  /** Prepares this process for one solve. The context's stop ends the whole solve. */
  Engine open(ComputeContext compute, Incumbent incumbent, Statistics statistics);

  /**
   * The same, for a method that can certify. It gives {@code proof} each step before relying on it.
   */
  default Engine open(
      ComputeContext compute,
      Incumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    return open(compute, incumbent, statistics);
  }
}
