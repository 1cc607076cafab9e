package org.wolfepack.coordinator.request;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.search.Method;
import org.wolfepack.settings.Settings;

/**
 * Everything that defines one solve.
 *
 * @param threads computing threads in this process; 0 only with a cluster
 * @param upperBound only solutions costing at most this are wanted; may be infinite
 * @param initial a solution to start from; it is checked like any other
 * @param cluster null for a solve that opens no port
 * @param trace where to write every task, in the Trace Event format
 * @param certificate where to write the proof of the result
 */
public record SolveRequest(
    Instance instance,
    Settings settings,
    Method method,
    int threads,
    double upperBound,
    @Nullable Solution initial,
    Limits limits,
    @Nullable ClusterOptions cluster,
    @Nullable CheckpointOptions checkpoint,
    @Nullable Path trace,
    @Nullable Path certificate) {
  public SolveRequest {
    if (threads < (cluster == null ? 1 : 0)) {
      throw new SetupException(
          "A solve needs at least 1 thread, or 0 with --listen, but was given " + threads + ".");
    }
  }

  /** A solve to optimality in this process alone. */
  public static SolveRequest local(
      Instance instance, Settings settings, Method method, int threads) {
    return new SolveRequest(
        instance,
        settings,
        method,
        threads,
        Double.POSITIVE_INFINITY,
        null,
        Limits.NONE,
        null,
        null,
        null,
        null);
  }

  /** The same, with every step recorded. */
  public SolveRequest certified() {
    return new SolveRequest(
        instance,
        settings.certified(),
        method,
        threads,
        upperBound,
        initial,
        limits,
        cluster,
        checkpoint,
        trace,
        certificate);
  }
}
