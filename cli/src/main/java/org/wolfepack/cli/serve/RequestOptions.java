package org.wolfepack.cli.serve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.cli.options.SolveOptions;
import org.wolfepack.cli.web.Submission;
import org.wolfepack.coordinator.machines.Appetite;
import org.wolfepack.coordinator.request.SearchFile;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Tunable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The options of a request. The only paths that they can hold are those of its own uploads. */
final class RequestOptions {
  private static final Set<String> THE_SERVERS =
      Set.of("--listen", "--wait-for", "--key", "--insecure");

  @Mixin SolveOptions solve = new SolveOptions();

  @Option(names = "--certificate")
  boolean certificate;

  @Option(names = "--trace")
  boolean trace;

  @Option(names = "--events")
  boolean events;

  @Option(names = "--tree")
  boolean tree;

  @Option(names = "--write-master")
  boolean master;

  /** Has a problem with no coordinates refused at once. */
  @Option(names = "--geojson")
  boolean geoJson;

  @Option(names = "--checkpoint-every", converter = Converters.Time.class)
  Duration checkpointEvery = Duration.ofSeconds(10);

  @Option(names = "--machines", converter = Converters.Positive.class)
  int machines = Integer.MAX_VALUE;

  /** The client's plug-ins, each as NAME@DIGEST. */
  @Option(names = "--same-plugins", split = " ")
  List<String> clientsPlugins = new ArrayList<>();

  private int threadsEach = Integer.MAX_VALUE;

  /**
   * Throws {@link UsageException} for what a request may not ask.
   *
   * @param uploads by role, where each file is stored
   */
  static RequestOptions parse(List<String> typed, Map<String, Path> uploads, Plugins plugins) {
    RequestOptions options = new RequestOptions();
    List<String> arguments = new ArrayList<>();
    uploads.forEach(
        (role, file) ->
            arguments.add((role.equals(Submission.INSTANCE) ? "" : "--" + role + "=") + file));
    arguments.addAll(typed);
    CommandLine line =
        new CommandLine(options)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(Path.class, text -> uploaded(text, uploads.values()));
    try {
      options.check(line.parseArgs(arguments.toArray(String[]::new)), plugins);
    } catch (UnmatchedArgumentException unknown) {
      throw new UsageException(
          unknown.getMessage() + ". A request takes those options of solve that name no path.",
          unknown);
    } catch (ParameterException mistake) {
      throw new UsageException(String.valueOf(mistake.getMessage()), mistake);
    }
    return options;
  }

  private static Path uploaded(String text, Collection<Path> uploads) {
    return uploads.stream()
        .filter(file -> file.toString().equals(text))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "a request names no path on the server. Upload the file"));
  }

  private void check(ParseResult parsed, Plugins plugins) {
    for (String name : THE_SERVERS) {
      if (parsed.hasMatchedOption(name))
        throw new UsageException(name + " is for the command that starts the server.");
    }
    if (solve.search.simulate != null)
      throw new UsageException("A simulation needs no cluster. Leave out --on or --simulate.");
    Settings settings = solve.search.tuning.settings();
    for (Tunable tunable : ServeCommand.TUNABLES) {
      if (settings.real(tunable) != tunable.defaultValue())
        throw new UsageException(tunable.key() + " is for the command that starts the server.");
    }
    if (parsed.hasMatchedOption("--threads")) threadsEach = solve.search.threads.count();
    if (threadsEach == 0)
      throw new UsageException(
          "On a server, --threads is the most on each machine, and cannot be 0.");
    for (String plugin : clientsPlugins) {
      if (!plugins.versions().contains(plugin))
        throw new UsageException(
            "The server lacks the plug-in "
                + plugin.replaceFirst("@.*", "")
                + ", or has another build of it. Its plug-ins are those that it was started with.");
    }
    solve.search.check(parsed.commandSpec(), plugins);
  }

  Appetite appetite() {
    return new Appetite(machines, threadsEach);
  }

  /** The files that the search is to write, in this folder. */
  Map<SearchFile, Path> recorded(Path folder) {
    Map<SearchFile, Boolean> asked =
        Map.of(
            SearchFile.TRACE,
            trace,
            SearchFile.EVENTS,
            events,
            SearchFile.TREE,
            tree,
            SearchFile.MASTER,
            master);
    return asked.entrySet().stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .collect(Collectors.toMap(kind -> kind, kind -> folder.resolve(kind.fileName)));
  }
}
