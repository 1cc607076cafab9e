package org.wolfepack.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.coordinator.request.Tunables;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.plugin.ProblemPlugin;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/**
 * How to search, whatever the instance. {@code bench} passes every option here on to its solves.
 */
public final class SearchOptions {
  /** Of solve and bench. An option that is not listed is refused with a plug-in's problem. */
  private static final Set<String> FOR_ANY_PROBLEM =
      Set.of(
          """
          plugin node-order time-limit gap node-limit upper-bound threads without config set seed
          listen wait-for parallel key insecure checkpoint checkpoint-every json trace quiet verbose
          csv resume jobs logs values best-known known-upper-bound bound-offset
          simulate on trust detach machines http http-cert http-key same-plugins
          baseline baseline-column baseline-factor seeds variant events tree write-master
          """
              .split("\\s+"));

  @Mixin public LimitOptions limits = new LimitOptions();
  @Mixin public ThreadsOption threads = new ThreadsOption();
  @Mixin public TuningOptions tuning = new TuningOptions();
  @Mixin public ListenOptions listen = new ListenOptions();
  @Mixin public MethodOptions methods = new MethodOptions();
  @Mixin public PluginJars jars = new PluginJars();

  @Option(
      names = "--node-order",
      paramLabel = "NAME",
      description = "Which node is next: best-bound, the default, depth-first, or a plug-in's.")
  String nodeOrder = "best-bound";

  @Option(
      names = "--simulate",
      paramLabel = "MxT",
      converter = SimulatedMachines.Shape.class,
      description =
          "Search on M simulated machines of T threads, the same on every run. --time-limit is then simulated time.")
  public @Nullable SimulatedMachines simulate;

  /** Loads the plug-ins, and checks the command against them. */
  public Plugins plugins(CommandSpec command) {
    Plugins plugins = jars.load();
    check(command, plugins);
    return plugins;
  }

  /** If a plug-in defines the problem, the command's routing options are refused. */
  public void check(CommandSpec command, Plugins plugins) {
    plugins.problem().ifPresent(plugin -> refuseRouting(command, plugin));
    if (simulate != null
        && command.commandLine().getParseResult().hasMatchedOption("--threads")
        && threads.count() != simulate.threads())
      throw new UsageException(
          "--simulate gives the threads of each machine, and uses all real cores. Leave out --threads.");
  }

  private void refuseRouting(CommandSpec command, ProblemPlugin plugin) {
    List<String> refused = new ArrayList<>();
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
      String name = option.longestName().substring(2);
      // The report of a solve draws routes; that of bench compares runs.
      boolean compares = name.equals("report") && command.name().equals("bench");
      if (!compares && !FOR_ANY_PROBLEM.contains(name)) refused.add(option.longestName());
    }
    refused.addAll(Tunables.onlyForRouting(tuning.settings()));
    if (refused.isEmpty()) return;
    throw new UsageException(
        "plug-in %s defines the problem, so leave out what is only for routing: %s."
            .formatted(plugin.name(), String.join(", ", refused)));
  }

  public NodeOrder order(Plugins plugins) {
    try {
      return plugins.nodeOrder(nodeOrder);
    } catch (IllegalArgumentException unknown) {
      throw new UsageException("--node-order: " + unknown.getMessage(), unknown);
    }
  }

  /** Every file that these options read. */
  public List<Path> files() {
    return Stream.of(tuning.files(), listen.files(), jars.jars).flatMap(List::stream).toList();
  }
}
