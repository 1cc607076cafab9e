package org.wolfepack.coordinator.request;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.protocol.Parallelism;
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
 * @param simulation null for a solve in real time
 * @param certificate where to write the proof of the result
 * @param plugins those that its workers must have too
 */
public record SolveRequest(
    SearchProblem problem,
    Settings settings,
    Method method,
    int threads,
    double upperBound,
    @Nullable List<Column> initial,
    Limits limits,
    @Nullable ClusterOptions cluster,
    @Nullable Simulation simulation,
    @Nullable CheckpointOptions checkpoint,
    Recording recording,
    @Nullable Path certificate,
    Plugins plugins,
    NodeOrder order) {
  public SolveRequest {
    if (simulation != null && cluster != null)
      throw new SetupException(
          "A simulated solve takes no workers. Leave out --listen or --simulate.");
    if (simulation != null && (long) simulation.machines() * threads > Simulation.MOST_THREADS)
      throw new SetupException(
          "A simulation has at most " + Simulation.MOST_THREADS + " threads in all.");
    if (threads < (cluster == null ? 1 : 0)) {
      throw new SetupException(
          "A solve needs at least 1 thread, or 0 with --listen, but was given " + threads + ".");
    }
  }

  /** A solve in this process alone, which stores nothing. */
  public static SolveRequest local(
      SearchProblem problem, Settings settings, Method method, int threads, Limits limits) {
    double none = Double.POSITIVE_INFINITY;
    return new SolveRequest(
        problem,
        settings,
        method,
        threads,
        none,
        null,
        limits,
        null,
        null,
        null,
        Recording.NONE,
        null,
        Plugins.NONE,
        NodeOrder.BEST_BOUND);
  }

  public Parallelism parallelism() {
    if (simulation != null) return simulation.parallelism();
    return cluster == null ? Parallelism.AUTO : cluster.parallelism();
  }

  /** The workers that must have joined before the search starts. */
  public int awaitedWorkers() {
    if (simulation != null) return simulation.machines() - 1;
    return cluster == null ? 0 : cluster.waitFor();
  }

  /** With one thread in all, nothing runs in idle time, so that one seed gives one search. */
  public boolean usesIdleTime() {
    return cluster != null || awaitedWorkers() > 0 || threads > 1;
  }

  public SolveRequest with(Settings otherSettings, Limits otherLimits) {
    return new SolveRequest(
        problem,
        otherSettings,
        method,
        threads,
        upperBound,
        initial,
        otherLimits,
        cluster,
        simulation,
        checkpoint,
        recording,
        certificate,
        plugins,
        order);
  }
}
