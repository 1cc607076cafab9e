package org.wolfepack.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.plugin.Column;

/** Which candidates a search may prune by. Each is judged afresh, whoever sent it. */
@FunctionalInterface
public interface Admission {
  /** The candidate with its cost, or null if it is not admitted. */
  @Nullable Selection admit(List<Column> candidate);

  /** Whether an admitted candidate solves only a relaxation, so that it is no answer for users. */
  default boolean isRelaxed(Selection admitted) {
    return false;
  }

  /** An admitted candidate's cost with no rounding, where that has more digits than a double. */
  default BigDecimal exactCost(Selection admitted) {
    return new BigDecimal(admitted.cost());
  }
}
