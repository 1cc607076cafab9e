package org.wolfepack.coordinator;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.Limits;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.protocol.HostPort;

/**
 * A {@link SolveRun} that does not search a plainly infeasible instance, which on a large one would
 * take long. The run is still started, so that its set-up is checked and its files are written.
 */
public final class ScreenedRun implements AutoCloseable {
  private final boolean hopeless;
  private final SolveRun run;

  /** Starts a solve, as {@link SolveRun#start} does. */
  public ScreenedRun(SolveRequest request, Consumer<SolveProgress> listener) {
    // A certificate needs the search.
    hopeless = request.certificate() == null && request.problem().isPlainlyInfeasible();
    run = SolveRun.start(hopeless ? withNoTime(request) : request, listener);
  }

  public @Nullable HostPort address() {
    return run.address();
  }

  public void cancel() {
    run.cancel();
  }

  public SolveResult await() throws InterruptedException {
    SolveResult result = run.await();
    if (!hopeless) return result;
    return new SolveResult(
        SolveResult.Status.INFEASIBLE,
        result.failure() == null ? SolveResult.Ending.PROOF : result.ending(),
        result.failure(),
        null,
        Double.POSITIVE_INFINITY,
        result.rootBound(),
        result.nodes(),
        result.seconds(),
        result.resumed(),
        result.workers(),
        result.statistics(),
        List.of(),
        null,
        result.workerTime(),
        result.criticalPath());
  }

  @Override
  public void close() {
    run.close();
  }

  private static SolveRequest withNoTime(SolveRequest request) {
    return request.with(request.settings(), new Limits(Duration.ZERO, 0, Limits.NONE.nodes()));
  }
}
