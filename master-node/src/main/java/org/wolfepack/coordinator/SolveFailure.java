package org.wolfepack.coordinator;

/** Ends a solve that cannot go on. Its bounds stay valid. */
final class SolveFailure extends RuntimeException {
  SolveFailure(String message) {
    super(message);
  }
}
