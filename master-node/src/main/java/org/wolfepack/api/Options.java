package org.wolfepack.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.CheckpointOptions;
import org.wolfepack.coordinator.request.ClusterOptions;
import org.wolfepack.coordinator.request.Limits;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.coordinator.request.Recording;
import org.wolfepack.coordinator.request.SearchFile;
import org.wolfepack.coordinator.request.Simulation;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.Tunables;
import org.wolfepack.formulation.Routing;
import org.wolfepack.hosting.HostedMethod;
import org.wolfepack.hosting.HostedProblem;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.plugin.Model;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.plugin.Plugin;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Security;
import org.wolfepack.search.Method;
import org.wolfepack.settings.Settings;

/**
 * How to solve, and when to stop. Immutable: each method returns a changed copy, and throws {@link
 * IllegalArgumentException} for a value out of range or an unknown name.
 */
public final class Options {
  private static final Duration FOREVER = Duration.ofDays(50 * 365);

  private final Values values;

  private Options(Values values) {
    this.values = values;
  }

  /** Uses all cores, and runs until it has a proof. */
  public static Options defaults() {
    return new Options(new Values());
  }

  /** Computes on this many threads. After {@link #withListen}, 0 leaves all pricing to workers. */
  public Options withThreads(int count) {
    if (count != 0 || values.listen == null) Require.positive("threads", count);
    return changed(copy -> copy.threads = count);
  }

  /** Stops this long after the solve starts, with the best solution and a valid bound. */
  public Options withTimeLimit(Duration limit) {
    Require.that(!limit.isNegative(), "the time limit is negative: " + limit);
    Duration time = limit.compareTo(FOREVER) > 0 ? null : limit;
    return with(new Limits(time, values.limits.gapPercent(), values.limits.nodes()));
  }

  /** Stops once the solution is proved within this percentage of the optimum. */
  public Options withGapPercent(double percent) {
    Require.nonNegative("the gap", percent);
    return with(new Limits(values.limits.time(), percent, values.limits.nodes()));
  }

  /** Stops after this many nodes of the search tree; 1 stops after the root. */
  public Options withNodeLimit(long nodes) {
    Require.that(nodes > 0, "the node limit must be at least 1, not " + nodes);
    return with(new Limits(values.limits.time(), values.limits.gapPercent(), nodes));
  }

  /** Looks only for solutions that cost at most this. */
  public Options withUpperBound(double cost) {
    Require.that(!Double.isNaN(cost), "the upper bound is not a number");
    return changed(copy -> copy.upperBound = cost);
  }

  /** Seeds the random choices. */
  public Options withSeed(long seed) {
    return with(values.settings.withSeed(seed));
  }

  /** Switches off techniques by the names that {@code --without} takes, such as "heuristic". */
  public Options without(String... techniques) {
    return with(
        values.settings.switchingOff(Arrays.stream(techniques).map(Tunables::technique).toList()));
  }

  /** Sets one of the tunables that {@code wolfepack settings} lists. */
  public Options withTunable(String key, double value) {
    return with(Tunables.set(values.settings, key, value));
  }

  /**
   * Also writes the proof of the result to this file, which {@link Certificate#check} checks. If it
   * cannot be written, {@link Result#failure} says so.
   */
  public Options withCertificate(Path file) {
    return changed(copy -> copy.certificate = Objects.requireNonNull(file));
  }

  /** Also records every task in this file, as {@code --trace} does. */
  public Options withTrace(Path file) {
    return recording(SearchFile.TRACE, file);
  }

  /**
   * Also writes each bound, solution, node and worker to this file in JSON Lines, as {@code
   * --events} does.
   */
  public Options withEvents(Path file) {
    return recording(SearchFile.EVENTS, file);
  }

  /** Also writes the search tree to this file in Graphviz's DOT, as {@code --tree} does. */
  public Options withTree(Path file) {
    return recording(SearchFile.TREE, file);
  }

  /**
   * Also writes the root's last restricted master to this file in MPS, as {@code --write-master}
   * does. A solve that does not finish its root writes none.
   */
  public Options withMaster(Path file) {
    return recording(SearchFile.MASTER, file);
  }

  private Options recording(SearchFile kind, Path file) {
    Map<SearchFile, Path> files = new HashMap<>(values.recorded);
    files.put(kind, Objects.requireNonNull(file));
    return changed(copy -> copy.recorded = Map.copyOf(files));
  }

  /** Solves open nodes in this order; the default is {@link NodeOrder#BEST_BOUND}. */
  public Options withNodeOrder(NodeOrder order) {
    return changed(copy -> copy.order = Objects.requireNonNull(order));
  }

  /** Adds a plug-in, whose listener is told of the search. Workers must then have it too. */
  public Options withPlugin(Plugin plugin) {
    if (values.plugins.contains(plugin)) return this;
    return changed(
        copy -> copy.plugins = Stream.concat(values.plugins.stream(), Stream.of(plugin)).toList());
  }

  /**
   * Accepts workers at HOST:PORT, and starts once {@code waitFor} have joined. Port 0 is any free
   * one, which {@link Solve#address} tells. Any address but loopback needs {@link #withKey}.
   */
  public Options withListen(String address, int waitFor) {
    Require.that(waitFor >= 0, "the workers to wait for must be at least 0, not " + waitFor);
    HostPort listen = Require.usable(() -> HostPort.parse(address));
    return changed(
        copy -> {
          copy.listen = listen;
          copy.waitFor = waitFor;
        });
  }

  /**
   * Runs the search on so many simulated machines, in counted time, so that it is the same on every
   * run. The time limit and {@link Progress#elapsed} are then in simulated time too.
   */
  public Options withSimulation(int machines, int threadsEach) {
    Require.positive("machines", machines);
    Require.positive("threads", threadsEach);
    return changed(
        copy -> {
          copy.simulated = machines;
          copy.threads = threadsEach;
        });
  }

  /** Says what workers are given, as {@code --parallel} does: "auto", "pricing" or "nodes". */
  public Options withParallel(String what) {
    Require.that(
        List.of("auto", "pricing", "nodes").contains(what),
        "\"" + what + "\" is none of auto, pricing, nodes");
    return changed(copy -> copy.parallelism = Parallelism.valueOf(what.toUpperCase(Locale.ROOT)));
  }

  /** Talks only to workers that have this key from {@code wolfepack keygen}, over mutual TLS. */
  public Options withKey(Path file) {
    return changed(copy -> copy.security = new Security(Objects.requireNonNull(file), false));
  }

  /** Saves the search in this folder, so often and at the end, and resumes one that is there. */
  public Options withCheckpoint(Path directory, Duration every) {
    Require.that(
        every.compareTo(Duration.ZERO) > 0,
        "the time between checkpoints must be above 0, not " + every);
    Duration period = every.compareTo(FOREVER) > 0 ? FOREVER : every;
    return changed(
        copy -> copy.checkpoint = new CheckpointOptions(Objects.requireNonNull(directory), period));
  }

  SolveRequest request(Problem problem) {
    return request(new Routing(problem.instance), new BranchCutAndPrice(null));
  }

  SolveRequest request(Plugin plugin, Model model) {
    List<String> refused = new ArrayList<>(Tunables.onlyForRouting(values.settings));
    if (values.certificate != null) refused.add("a certificate");
    Require.that(
        refused.isEmpty(), "these options are only for routing: " + String.join(", ", refused));
    return withPlugin(plugin)
        .request(new HostedProblem(plugin.name(), plugin, model), new HostedMethod());
  }

  private SolveRequest request(SearchProblem problem, Method method) {
    HostPort listen = values.listen;
    Require.that(listen != null || values.security.key() == null, "a key needs withListen");
    return new SolveRequest(
        problem,
        values.settings,
        method,
        values.threads,
        values.upperBound,
        null,
        values.limits,
        listen == null
            ? null
            : new ClusterOptions(listen, values.waitFor, values.parallelism, values.security),
        values.simulated == 0 ? null : new Simulation(values.simulated, values.parallelism),
        values.checkpoint,
        new Recording(values.recorded, Provenance.of(values.settings), 0),
        values.certificate,
        new Plugins(values.plugins),
        values.order);
  }

  private Options with(Limits limits) {
    return changed(copy -> copy.limits = limits);
  }

  private Options with(Settings settings) {
    return changed(copy -> copy.settings = settings);
  }

  private Options changed(Consumer<Values> change) {
    Values copy = values.clone();
    change.accept(copy);
    return new Options(copy);
  }

  /** Written to only between being copied and being wrapped. */
  private static final class Values implements Cloneable {
    int threads = Runtime.getRuntime().availableProcessors();
    Limits limits = Limits.NONE;
    double upperBound = Double.POSITIVE_INFINITY;
    Settings settings = Settings.DEFAULTS;
    NodeOrder order = NodeOrder.BEST_BOUND;
    List<Plugin> plugins = List.of();
    @Nullable HostPort listen;
    int waitFor;
    int simulated;
    Parallelism parallelism = Parallelism.AUTO;
    Security security = Security.LOOPBACK_ONLY;
    @Nullable CheckpointOptions checkpoint;
    @Nullable Path certificate;
    Map<SearchFile, Path> recorded = Map.of();

    @Override
    public Values clone() {
      try {
        return (Values) super.clone();
      } catch (CloneNotSupportedException impossible) {
        throw new AssertionError(impossible);
      }
    }
  }
}
