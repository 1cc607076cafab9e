package org.wolfepack.compact;

import org.wolfepack.problem.Instance;

/** The instances that the thesis's models can state. */
public final class ThesisScope {
  /** The models have a variable for every arc, and rows that grow with the square of a set. */
  private static final int MAX_CUSTOMERS = 300;

  private ThesisScope() {}

  /** Throws {@link IllegalArgumentException}, with a message for users, for any other instance. */
  public static void require(Instance instance) {
    if (instance.durationLimit() != null) {
      throw new IllegalArgumentException(
          "the thesis's models have no limit on a route's duration. Use --method bcp.");
    }
    if (instance.customers() > MAX_CUSTOMERS) {
      throw new IllegalArgumentException(
          "the thesis's models take at most %d customers, not %d. Use --method bcp."
              .formatted(MAX_CUSTOMERS, instance.customers()));
    }
  }
}
