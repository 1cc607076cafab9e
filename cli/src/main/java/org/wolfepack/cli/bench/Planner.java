package org.wolfepack.cli.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.cli.options.InstanceFile;
import org.wolfepack.cli.options.InstanceOptions;
import org.wolfepack.cli.options.PluginJars;
import org.wolfepack.coordinator.request.Tunables;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.io.text.InputException;
import org.wolfepack.plugin.ProblemPlugin;
import org.wolfepack.problem.Instance;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Decides how each instance is run and what it is compared with, before anything runs. */
final class Planner {
  @Option(
      names = "--max-customers",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Leave out larger instances.")
  int maxCustomers = Integer.MAX_VALUE;

  @Option(
      names = "--values",
      paramLabel = "FILE.csv",
      description = "Known values: columns name, value and, if needed, options and kind.")
  @Nullable Path valuesFile;

  @Option(
      names = "--best-known",
      description = "Take the values as the best known, not as optima: a lower cost is no fault.")
  boolean bestKnown;

  @Option(
      names = "--known-upper-bound",
      description = "Give each instance its known value as --upper-bound.")
  boolean knownUpperBound;

  @Option(
      names = "--bound-offset",
      paramLabel = "D",
      converter = Converters.Real.class,
      description = "Add D to that upper bound; -1 should give above-bound.")
  double boundOffset;

  @Option(
      names = "--audit-solutions",
      description = "Give each instance the .sol file beside it as --audit, if it is feasible.")
  boolean auditSolutions;

  @Option(
      names = "--baseline",
      paramLabel = "FILE.csv",
      description = "Times to compare with: a column name, and one of seconds.")
  @Nullable Path baselineFile;

  @Option(
      names = "--baseline-column",
      paramLabel = "NAME",
      description = "Its column of seconds; default seconds, as bench writes it.")
  String baselineColumn = ResultRow.SECONDS;

  @Option(
      names = "--baseline-factor",
      paramLabel = "F",
      converter = Converters.NonNegative.class,
      description = "Multiply the baseline by F, to allow for another machine.")
  double baselineFactor = 1;

  @Mixin InstanceOptions instanceOptions = new InstanceOptions();

  /** The trials, each with {@code shared} among its options; {@code upperBound} is one of those. */
  List<Trial> plan(List<Path> files, Plugins plugins, List<String> shared, double upperBound) {
    checkCombination(upperBound);
    Map<String, KnownValue> values =
        valuesFile == null ? Map.of() : KnownValue.read(valuesFile, !bestKnown);
    Map<String, Double> baselines = baselines();
    List<Trial> trials = new ArrayList<>();
    for (Path file : files) {
      String name = InstanceFile.name(file);
      double baseline = baselines.getOrDefault(name, Double.NaN);
      KnownValue known = values.get(name);
      Optional<ProblemPlugin> defining = plugins.problem();
      (defining.isPresent()
              ? Optional.of(hosted(file, known, defining.get()))
              : routed(file, known))
          .ifPresent(subject -> trials.add(trial(subject, shared, upperBound, baseline)));
    }
    if (trials.isEmpty()) throw new UsageException("--max-customers leaves no instance.");
    return trials;
  }

  /** Every table that is read. */
  List<Path> files() {
    List<Path> files = new ArrayList<>();
    if (valuesFile != null) files.add(valuesFile);
    if (baselineFile != null) files.add(baselineFile);
    return files;
  }

  private void checkCombination(double upperBound) {
    if (valuesFile == null && (knownUpperBound || bestKnown)) {
      throw new UsageException("--known-upper-bound and --best-known need --values FILE.csv.");
    }
    if (boundOffset != 0 && !knownUpperBound) {
      throw new UsageException("--bound-offset needs --known-upper-bound.");
    }
    if (knownUpperBound && Double.isFinite(upperBound)) {
      throw new UsageException("Give --upper-bound or --known-upper-bound, not both.");
    }
    if (baselineFile == null
        && (baselineFactor != 1 || !baselineColumn.equals(ResultRow.SECONDS))) {
      throw new UsageException("--baseline-column and --baseline-factor need --baseline FILE.csv.");
    }
  }

  /**
   * An instance, and what is known of it.
   *
   * @param audited the solution to audit, if there is one
   */
  private record Subject(
      Path file,
      @Nullable InstanceOptions reading,
      Optimum optimum,
      List<String> notes,
      @Nullable Path audited) {}

  private Subject hosted(Path file, @Nullable KnownValue known, ProblemPlugin plugin) {
    boolean whole = PluginJars.read(plugin, file).costs().isWhole();
    if (known == null) return new Subject(file, null, Optimum.UNKNOWN, unknown(), null);
    if (!known.options().isEmpty())
      throw new UsageException(known.place() + ": a plug-in's problem takes no options.");
    return new Subject(
        file, null, Optimum.of(known.value(), known.proved(), whole), List.of(), null);
  }

  private List<String> unknown() {
    return valuesFile == null ? List.of() : List.of("no known value");
  }

  private Optional<Subject> routed(Path file, @Nullable KnownValue known) {
    InstanceOptions published = known == null ? new InstanceOptions() : parse(known);
    InstanceOptions merged = instanceOptions.over(published);
    ReadOptions reading = merged.readOptions();
    Instance instance = InstanceReader.read(file, reading).instance();
    if (instance.customers() > maxCustomers) return Optional.empty();

    Path solution = file.resolveSibling(InstanceFile.name(file) + ".sol");
    if (!Files.exists(solution)) solution = file.resolveSibling(InstanceFile.name(file) + ".res");
    Path audited = auditSolutions && isFeasible(solution, instance) ? solution : null;
    if (known == null)
      return Optional.of(new Subject(file, merged, Optimum.UNKNOWN, unknown(), audited));
    ReadOptions original = published.readOptions();
    Instance meant =
        original.equals(reading) ? instance : InstanceReader.read(file, original).instance();
    Optimum optimum = Optimum.of(known.value(), known.proved(), meant, instance);
    List<String> notes =
        Double.isNaN(optimum.value())
            ? List.of("the known value is for another problem")
            : List.of();
    return Optional.of(new Subject(file, merged, optimum, notes, audited));
  }

  private Trial trial(Subject subject, List<String> shared, double given, double baseline) {
    InstanceOptions reading = subject.reading();
    List<String> options = new ArrayList<>(reading == null ? List.of() : reading.arguments());
    options.addAll(shared);
    List<String> notes = new ArrayList<>(subject.notes());
    Optimum optimum = subject.optimum();
    double upperBound = given;
    if (knownUpperBound && Double.isFinite(optimum.high())) {
      upperBound = optimum.high() + boundOffset;
      options.add("--upper-bound=" + Tunables.plain(upperBound));
    } else if (knownUpperBound) {
      notes.add("no upper bound given");
    }
    if (subject.audited() != null) options.add("--audit=" + subject.audited());
    else if (auditSolutions) notes.add("not audited: no feasible .sol");
    return new Trial(subject.file(), reading, options, optimum, upperBound, baseline, notes);
  }

  private Map<String, Double> baselines() {
    Map<String, Double> seconds = new HashMap<>();
    if (baselineFile == null) return seconds;
    for (CsvTable.Line line :
        CsvTable.read(baselineFile, List.of(ResultRow.NAME, baselineColumn))) {
      // In a table of bench's own, a run that proved nothing has no time to compare with.
      boolean finished =
          List.of("", ClaimVerdict.PROVED.key()).contains(line.text(ResultRow.VERDICT));
      // Others' tables have words such as "unsolved" there.
      if (finished && line.text(baselineColumn).matches("[\\d.].*")) {
        seconds.put(
            line.text(ResultRow.NAME), baselineFactor * line.number(baselineColumn).doubleValue());
      }
    }
    return seconds;
  }

  private static InstanceOptions parse(KnownValue known) {
    InstanceOptions options = new InstanceOptions();
    if (known.options().isEmpty()) return options;
    try {
      new CommandLine(options)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(known.options().toArray(String[]::new));
      return options;
    } catch (ParameterException refused) {
      throw new UsageException(
          "%s: %s. The options column takes those that say what the problem is, such as --vehicles and --rounding."
              .formatted(known.place(), refused.getMessage()),
          refused);
    }
  }

  private static boolean isFeasible(Path solution, Instance instance) {
    if (!Files.exists(solution)) return false;
    try {
      SolutionFile.readFeasible(solution, instance);
      return true;
    } catch (InputException infeasible) {
      return false;
    }
  }
}
