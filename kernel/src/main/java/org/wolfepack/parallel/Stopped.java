package org.wolfepack.parallel;

/** Unwinds work that was asked to stop. Nothing may be concluded from unfinished work. */
public final class Stopped extends RuntimeException {
  public Stopped() {
    super("stopped", null, false, false);
  }
}
