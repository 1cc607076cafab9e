package org.wolfepack.api;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.search.FatalFailure;

/** Checks of callers' arguments. */
final class Require {
  /** As for files: above this, sums of costs would no longer be exact. */
  static final double MAX_MAGNITUDE = 1e12;

  private Require() {}

  static int positive(String what, int value) {
    that(value > 0, what + " must be at least 1, not " + value);
    return value;
  }

  static double nonNegative(String what, double value) {
    that(value >= 0 && value <= MAX_MAGNITUDE, what + " must be from 0 to 1e12, not " + value);
    return value;
  }

  static double coordinate(String what, double value) {
    that(Math.abs(value) <= MAX_MAGNITUDE, what + " must be from -1e12 to 1e12, not " + value);
    return value;
  }

  static void that(boolean holds, String otherwise) {
    if (!holds) throw new IllegalArgumentException(otherwise);
  }

  /** Runs a step of the set-up, and reports what it refuses with an exception that is public. */
  static <T> T usable(Supplier<T> step) {
    try {
      return step.get();
    } catch (SetupException | FatalFailure refused) {
      throw new IllegalArgumentException(refused.getMessage(), refused);
    }
  }

  /** The decimal that an amount prints as. */
  static BigDecimal exact(String what, double amount) {
    return BigDecimal.valueOf(nonNegative(what, amount)).stripTrailingZeros();
  }

  /** It may have no end. */
  static void window(String what, double earliest, double latest) {
    nonNegative("the start of " + what, earliest);
    that(latest >= earliest, what + " ends at " + latest + ", before it starts at " + earliest);
  }
}
