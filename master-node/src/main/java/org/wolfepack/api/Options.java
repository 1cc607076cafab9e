package org.wolfepack.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.Limits;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.Tunables;
import org.wolfepack.formulation.Routing;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.settings.Settings;

/**
 * How to solve, and when to stop. Immutable: each method returns a changed copy, and throws {@link
 * IllegalArgumentException} for a value out of range or an unknown name.
 */
public final class Options {
  private static final Duration FOREVER = Duration.ofDays(50 * 365);

  private final int threads;
  private final Limits limits;
  private final double upperBound;
  private final Settings settings;
  private final @Nullable Path certificate;

  private Options(
      int threads,
      Limits limits,
      double upperBound,
      Settings settings,
      @Nullable Path certificate) {
    this.certificate = certificate;
    this.threads = threads;
    this.limits = limits;
    this.upperBound = upperBound;
    this.settings = settings;
  }

  /** Uses all cores, and runs until it has a proof. */
  public static Options defaults() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Options(cores, Limits.NONE, Double.POSITIVE_INFINITY, Settings.DEFAULTS, null);
  }

  /** Computes on this many threads. */
  public Options withThreads(int count) {
    return new Options(
        Require.positive("threads", count), limits, upperBound, settings, certificate);
  }

  /** Stops this long after the solve starts, with the best solution and a valid bound. */
  public Options withTimeLimit(Duration limit) {
    Require.that(!limit.isNegative(), "the time limit is negative: " + limit);
    Duration time = limit.compareTo(FOREVER) > 0 ? null : limit;
    return with(new Limits(time, limits.gapPercent(), limits.nodes()));
  }

  /** Stops once the solution is proved within this percentage of the optimum. */
  public Options withGapPercent(double percent) {
    return with(new Limits(limits.time(), Require.nonNegative("the gap", percent), limits.nodes()));
  }

  /** Stops after this many nodes of the search tree; 1 stops after the root. */
  public Options withNodeLimit(long nodes) {
    Require.that(nodes > 0, "the node limit must be at least 1, not " + nodes);
    return with(new Limits(limits.time(), limits.gapPercent(), nodes));
  }

  /** Looks only for solutions that cost at most this. */
  public Options withUpperBound(double cost) {
    Require.that(!Double.isNaN(cost), "the upper bound is not a number");
    return new Options(threads, limits, cost, settings, certificate);
  }

  /** Seeds the random choices. */
  public Options withSeed(long seed) {
    return with(settings.withSeed(seed));
  }

  /** Switches off techniques by the names that {@code --without} takes, such as "heuristic". */
  public Options without(String... techniques) {
    return with(settings.switchingOff(Arrays.stream(techniques).map(Tunables::technique).toList()));
  }

  /** Sets one of the tunables that {@code wolfepack settings} lists. */
  public Options withTunable(String key, double value) {
    return with(Tunables.set(settings, key, value));
  }

  /**
   * Also writes the proof of the result to this file, which {@link Certificate#check} checks. If it
   * cannot be written, {@link Result#failure} says so.
   */
  public Options withCertificate(Path file) {
    return new Options(threads, limits, upperBound, settings, Objects.requireNonNull(file));
  }

  SolveRequest request(Problem problem) {
    BranchCutAndPrice method = new BranchCutAndPrice(null);
    return new SolveRequest(
        new Routing(problem.instance),
        settings,
        method,
        threads,
        upperBound,
        null,
        limits,
        null,
        null,
        null,
        certificate,
        Plugins.NONE,
        NodeOrder.BEST_BOUND);
  }

  private Options with(Limits changed) {
    return new Options(threads, changed, upperBound, settings, certificate);
  }

  private Options with(Settings changed) {
    return new Options(threads, limits, upperBound, changed, certificate);
  }
}
