package org.wolfepack.node;

import org.jspecify.annotations.Nullable;
import org.wolfepack.master.Broadcast;

/**
 * What a node's pricing keeps from one run of column generation to the next.
 *
 * @param heuristicWork by heuristic stage, the work of its latest pricing
 * @param reserve null for a pricer that is not run to convergence
 */
record PricingMemory(
    Broadcast broadcast,
    long[] heuristicWork,
    @Nullable WalkPricing walks,
    @Nullable Reserve reserve) {
  /** For work that has no other process to help it. */
  static PricingMemory alone(@Nullable Reserve reserve) {
    return new PricingMemory(Broadcast.NONE, new long[LabellingPricer.THOROUGH + 1], null, reserve);
  }

  /** For duals other than the master's, which should leave no trace. */
  PricingMemory aside() {
    return new PricingMemory(Broadcast.NONE, heuristicWork.clone(), null, null);
  }
}
