package org.wolfepack.coordinator.request;

/** Ends a solve that cannot go on. Its bounds stay valid. */
public final class SolveFailure extends RuntimeException {
  public SolveFailure(String message) {
    super(message);
  }
}
