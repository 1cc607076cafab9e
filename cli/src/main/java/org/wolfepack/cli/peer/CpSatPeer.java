package org.wolfepack.cli.peer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.ThisProcess;
import org.wolfepack.cli.options.InstanceFile;
import org.wolfepack.cli.options.SearchOptions;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * The program that {@code bench --peer cp-sat} starts in place of Wolfepack. It reads the options
 * of {@code solve}, heeds those that say what the problem is and what may be spent on it, and
 * prints the fields of {@code solve --json} that a claim consists of.
 */
@Command(name = "solve")
public final class CpSatPeer implements Callable<Integer> {
  private final Console console = ThisProcess.console();

  @Mixin InstanceFile input = new InstanceFile();
  @Mixin SearchOptions search = new SearchOptions();

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(CommandLine.Model.CommandSpec.create())
            .addSubcommand(new CpSatPeer())
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            // The rest say what to print, or what Wolfepack is to audit.
            .setUnmatchedArgumentsAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() {
    Instance instance = input.read().instance();
    if (!instance.dependsOnLoadAndCostAlone()) {
      console
          .err()
          .println(
              "wolfepack: the CP-SAT model has no time windows, vehicle types, depots, volumes, pickups, penalties or further limits on a route.");
      return ExitCode.BAD_INPUT;
    }
    CircuitModel model = new CircuitModel(instance, search.limits.upperBound());
    Duration left = search.limits.limits(console.elapsed()).time();
    CircuitModel.PeerAnswer answer =
        model.solve(
            search.threads.count(),
            left == null ? Double.POSITIVE_INFINITY : left.toMillis() / 1e3,
            search.tuning.settings().seed());
    json(instance, answer).print(console.out());
    return ExitCode.OK;
  }

  private static JsonObject json(Instance instance, CircuitModel.PeerAnswer answer) {
    Solution solution = answer.solution();
    List<Map<String, List<String>>> routes = new ArrayList<>();
    for (Route route : solution == null ? List.<Route>of() : solution.routes())
      routes.add(
          Map.of("stops", IntStream.of(route.stops()).mapToObj(instance.ids()::get).toList()));
    return new JsonObject()
        .put("status", answer.status())
        .cost("cost", solution == null ? Double.NaN : solution.cost())
        .cost("lowerBound", answer.lowerBound())
        .cost("peakMemoryMiB", ThisProcess.peakMemory())
        .put("routes", routes);
  }
}
