package org.wolfepack.coordinator;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveView;
import org.wolfepack.coordinator.tree.SearchTree;

/**
 * What keeps a search going: it brings the coordinator its inputs, in real time or in counted time.
 */
interface Drive {
  /** The solve's number among those that share its machines. */
  long number();

  SolveProgress progress();

  @Nullable SolveView view();

  /** Once this is complete, nothing touches the tree or the trace. */
  CompletableFuture<SolveResult> result();

  /** The tree behind the result. */
  SearchTree tree();

  void cancel();

  /** Stops the solve's computing on every machine. */
  void stop();

  /** Ends every thread, and waits for them. */
  void shutDown() throws InterruptedException;
}
