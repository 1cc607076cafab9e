package org.wolfepack.pricing.labelling;

/** Unwinds a labelling that passed its limit on labels or work. */
public final class Overflow extends RuntimeException {
  public Overflow() {
    super("overflow", null, false, false);
  }
}
