package org.wolfepack.coordinator;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.machines.Machines;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveView;
import org.wolfepack.parallel.Daemons;
import org.wolfepack.protocol.HostPort;

/**
 * A solve in progress: one search, or several in turn, under a thread that supervises it.
 * Thread-safe.
 */
public abstract class RunningSolve implements AutoCloseable {
  private final CompletableFuture<SolveResult> result = new CompletableFuture<>();
  private final Duration closing;
  protected final Thread supervisor;

  /** {@code closing} is the longest that {@link #close} waits. */
  protected RunningSolve(String threadName, Duration closing) {
    this.closing = closing;
    supervisor = Daemons.named(threadName).newThread(this::supervise);
  }

  /** The machines that take part. */
  public abstract Machines machines();

  /** Its number there. */
  public abstract long number();

  /** Where workers join; null if the solve is not a cluster's. */
  public @Nullable HostPort address() {
    return machines().address();
  }

  public abstract SolveProgress progress();

  /**
   * All that it knows just now. Only a solve that has been asked keeps this, so at first it is
   * null.
   */
  public abstract @Nullable SolveView view();

  /** Ends the solve as a time limit would. */
  public abstract void cancel();

  /** On the supervisor: sees the search to its end, and writes its files. */
  protected abstract SolveResult complete() throws InterruptedException, ExecutionException;

  /** On the supervisor, once the result is out: ends the other threads. */
  protected abstract void shutDown() throws InterruptedException;

  private void supervise() {
    try {
      result.complete(complete());
    } catch (InterruptedException | ExecutionException | RuntimeException | Error e) {
      result.completeExceptionally(e);
    }
    try {
      shutDown();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for the result, but not for threads to end. A failure is reported in the result. */
  public SolveResult await() throws InterruptedException {
    try {
      return result.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException("The solve ended without a result", e);
    }
  }

  /** Cancels, and waits for the solve's threads to end. They are daemons: an exit need not wait. */
  @Override
  public void close() {
    cancel();
    try {
      if (Thread.currentThread() != supervisor) supervisor.join(closing.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
