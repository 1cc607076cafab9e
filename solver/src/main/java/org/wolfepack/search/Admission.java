package org.wolfepack.search;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;

/** Which candidates a search may prune by. Each is judged afresh, whoever sent it. */
@FunctionalInterface
public interface Admission {
  /** The candidate with its cost, or null if it is not admitted. */
  @Nullable Solution admit(List<int[]> routes);

  /** Whether an admitted candidate solves only a relaxation, so that it is no answer for users. */
  default boolean isRelaxed(Solution admitted) {
    return false;
  }

  /** An admitted candidate's cost with no rounding, where it has legs to add up afresh. */
  default BigDecimal exactCost(Instance instance, Solution admitted) {
    return isRelaxed(admitted) ? new BigDecimal(admitted.cost()) : admitted.exactCost(instance);
  }

  /** Admits the solutions of the instance and nothing else. */
  static Admission verified(Instance instance) {
    return routes ->
        Verifier.faults(instance, routes).isEmpty() ? Solution.of(instance, routes) : null;
  }
}
