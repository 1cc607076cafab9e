package org.wolfepack.coordinator;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveView;

/**
 * What keeps a search going: it brings the coordinator its inputs, in real time or in counted time.
 */
interface Drive {
  /** The solve's number among those that share its machines. */
  long number();

  /** A simulated one may die, and another take its place. */
  Coordinator coordinator();

  default @Nullable SolveView view() {
    return coordinator().view();
  }

  /** Once this is complete, nothing touches the tree or the trace. */
  default CompletableFuture<SolveResult> result() {
    return coordinator().result();
  }

  void cancel();

  /** Stops the solve's computing on every machine. */
  void stop();

  /** Ends every thread, and waits for them. */
  void shutDown() throws InterruptedException;
}
