package org.wolfepack.coordinator;

import java.util.function.Consumer;

/** One solve in progress. Any number may run at once. */
public final class SolveRun implements AutoCloseable {
  private SolveRun() {}

  /**
   * Starts a solve and returns at once.
   *
   * @param listener told the progress about ten times a second and at the end, one call at a time
   * @throws SetupException if the address, key, checkpoint or trace file cannot be used
   */
  public static SolveRun start(SolveRequest request, Consumer<Progress> listener) {
    throw new UnsupportedOperationException();
  }

  /** Ends the solve as a time limit would. */
  public void cancel() {}

  /** Waits for the result, but not for threads to end. A failure is reported in the result. */
  public SolveResult await() throws InterruptedException {
    throw new UnsupportedOperationException();
  }

  /** Cancels, and waits for the solve's threads to end. They are daemons: an exit need not wait. */
  @Override
  public void close() {}
}
