package org.wolfepack.api;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.RunningSolve;
import org.wolfepack.coordinator.SolveRun;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.levels.LevelledRun;
import org.wolfepack.plugin.Model;
import org.wolfepack.plugin.Plugin;
import org.wolfepack.protocol.HostPort;

/**
 * One solve, running on threads of its own. Any number may run at once. It opens no port unless it
 * is to listen, prints nothing, and logs through SLF4J. Thread-safe.
 */
public final class Solve implements AutoCloseable {
  /** Null for a plug-in's. */
  private final @Nullable Problem problem;

  private final CompletableFuture<RuntimeException> listenerFailure = new CompletableFuture<>();
  private final RunningSolve run;

  private Solve(
      Supplier<SolveRequest> request, @Nullable Problem problem, Consumer<Progress> listener) {
    this.problem = problem;
    Objects.requireNonNull(listener);
    Consumer<SolveProgress> told = now -> tell(listener, now);
    run =
        Require.usable(
            () ->
                problem != null && problem.servesMost
                    ? LevelledRun.start(request.get(), null, told)
                    : SolveRun.startScreened(request.get(), null, told));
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
   * @throws IllegalArgumentException if the address, the key or the checkpoint cannot be used
   */
  public static Solve start(Problem problem, Options options, Consumer<Progress> listener) {
    return new Solve(() -> options.request(problem), problem, listener);
  }

  /** As {@link #run(Problem, Options)}, for one instance of a plug-in's problem. */
  public static Result run(Plugin plugin, Model model, Options options)
      throws InterruptedException {
    try (Solve solve = start(plugin, model, options, progress -> {})) {
      return solve.await();
    }
  }

  /**
   * As {@link #start(Problem, Options, Consumer)}, for one instance of a plug-in's problem.
   *
   * @throws IllegalArgumentException also if the model breaks its contract, or an option is only
   *     for routing
   */
  public static Solve start(
      Plugin plugin, Model model, Options options, Consumer<Progress> listener) {
    return new Solve(() -> options.request(plugin, model), null, listener);
  }

  /** The HOST:PORT that workers join, if the solve listens for them. */
  public Optional<String> address() {
    return Optional.ofNullable(run.address()).map(HostPort::toString);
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

  private void tell(Consumer<Progress> listener, SolveProgress now) {
    try {
      if (!listenerFailure.isDone()) listener.accept(new Progress(now, now.gapPercent()));
    } catch (RuntimeException thrown) {
      listenerFailure.complete(thrown);
    }
  }
}
