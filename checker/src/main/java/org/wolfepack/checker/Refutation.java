package org.wolfepack.checker;

/** A step does not prove what it has to. */
final class Refutation extends RuntimeException {
  Refutation(String reason) {
    super(reason, null, false, false);
  }

  static void unless(boolean holds, String reason) {
    if (!holds) throw new Refutation(reason);
  }
}
