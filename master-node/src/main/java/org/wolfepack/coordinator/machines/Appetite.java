package org.wolfepack.coordinator.machines;

/** The most that a solve takes of a cluster that it shares. */
public record Appetite(int machines, int threadsEach) {
  public static final Appetite ALL = new Appetite(Integer.MAX_VALUE, Integer.MAX_VALUE);
}
