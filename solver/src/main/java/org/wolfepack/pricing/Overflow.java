package org.wolfepack.pricing;

/** Unwinds a labelling that passed its limit on labels or work. */
final class Overflow extends RuntimeException {
  Overflow() {
    super("overflow", null, false, false);
  }
}
