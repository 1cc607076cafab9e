package org.wolfepack.api;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.wolfepack.coordinator.ScreenedRun;

/**
 * One solve, running on threads of its own. Any number may run at once. It opens no port, prints
 * nothing, and logs through SLF4J. Thread-safe.
 */
public final class Solve implements AutoCloseable {
  private final Problem problem;
  private final CompletableFuture<RuntimeException> listenerFailure = new CompletableFuture<>();
  private final ScreenedRun run;

  private Solve(Problem problem, Options options, Consumer<Progress> listener) {
    this.problem = problem;
    run =
        new ScreenedRun(
            options.request(problem),
            now ->
                tell(
                    listener,
                    new Progress(
                        now.seconds(),
                        now.lowerBound(),
                        now.cost(),
                        now.gapPercent(),
                        now.nodes())));
    var unused = listenerFailure.thenRun(run::cancel);
  }

  /**
   * Solves a problem and waits for the result. No thread of the solve outlives the call.
   *
   * @throws InterruptedException if the calling thread is interrupted, which ends the solve
   */
  public static Result run(Problem problem, Options options) throws InterruptedException {
    try (Solve solve = start(problem, options, progress -> {})) {
      return solve.await();
    }
  }

  /**
   * Starts a solve and returns at once.
   *
   * @param listener told the progress about ten times a second and at the end, one call at a time,
   *     on a thread of the solve. It should return quickly. It may call {@link #cancel}, but not
   *     {@link #await} or {@link #close}. If it throws, the solve is cancelled.
   */
  public static Solve start(Problem problem, Options options, Consumer<Progress> listener) {
    return new Solve(problem, options, Objects.requireNonNull(listener));
  }

  /** Ends the solve as a time limit would. It returns at once; {@link #await} has the result. */
  public void cancel() {
    run.cancel();
  }

  /**
   * Waits for the result, and for the solve's threads to end. It may be called again.
   *
   * @throws InterruptedException if the calling thread is interrupted; the solve goes on
   * @throws IllegalStateException if the listener threw, with that as the cause
   */
  public Result await() throws InterruptedException {
    Result result = new Result(problem, run.await());
    run.close();
    if (listenerFailure.isDone()) {
      throw new IllegalStateException("the progress listener threw", listenerFailure.join());
    }
    return result;
  }

  /** Cancels the solve if it is still running, and waits for its threads to end. */
  @Override
  public void close() {
    run.close();
  }

  private void tell(Consumer<Progress> listener, Progress progress) {
    try {
      if (!listenerFailure.isDone()) listener.accept(progress);
    } catch (RuntimeException thrown) {
      listenerFailure.complete(thrown);
    }
  }
}
