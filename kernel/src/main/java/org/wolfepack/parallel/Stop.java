package org.wolfepack.parallel;

/** A request to end work early, polled by every long loop. */
@FunctionalInterface
public interface Stop {
  Stop NEVER = () -> false;

  /** Cheap, and safe to call from any thread. */
  boolean requested();

  /** Unwinds the caller with {@link Stopped} if a stop was requested. */
  default void check() {
    if (requested()) throw new Stopped();
  }
}
