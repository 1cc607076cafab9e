package org.wolfepack.coordinator;

import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.machines.Machines;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveView;
import org.wolfepack.protocol.HostPort;

/** A solve in progress: one search, or several in turn. Thread-safe. */
public interface RunningSolve extends AutoCloseable {
  /** The machines that take part. */
  Machines machines();

  /** Its number there. */
  long number();

  /** Where workers join; null if the solve is not a cluster's. */
  default @Nullable HostPort address() {
    return machines().address();
  }

  SolveProgress progress();

  /**
   * All that it knows just now. Only a solve that has been asked keeps this, so at first it is
   * null.
   */
  @Nullable SolveView view();

  /** Ends the solve as a time limit would. */
  void cancel();

  /** Waits for the result, but not for threads to end. A failure is reported in the result. */
  SolveResult await() throws InterruptedException;

  /** Cancels, and waits for the solve's threads to end. They are daemons: an exit need not wait. */
  @Override
  void close();
}
