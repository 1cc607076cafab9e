package org.wolfepack.cli.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.experiment.Means;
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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

  /** The variant's trial of each instance; {@code added} are options for all of them. */
  List<Trial> plan(List<Path> files, Plugins plugins, Variant variant, List<String> added) {
    checkCombination(variant.search().limits.upperBound());
    Map<String, KnownValue> values =
        valuesFile == null ? Map.of() : KnownValue.read(valuesFile, !bestKnown);
    Map<String, Double> baselines = baselines();
    ProblemPlugin plugin = plugins.problem().orElse(null);
    List<Trial> trials = new ArrayList<>();
    for (Path file : files) {
      String name = InstanceFile.name(file);
      KnownValue known = values.get(name);
      Subject subject =
          plugin == null ? routed(file, known, variant.reading()) : hosted(file, known, plugin);
      if (subject == null) continue;
      double baseline = baselines.getOrDefault(name, Double.NaN);
      trials.add(trial(subject, known != null, variant, added, baseline));
    }
    if (trials.isEmpty()) throw new UsageException("--max-customers leaves no instance.");
    return trials;
  }

  /** Every table that is read. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(instanceOptions.readOptions().files());
    if (valuesFile != null) files.add(valuesFile);
    if (baselineFile != null) files.add(baselineFile);
    return files;
  }

  /** Those of its options that change how every instance is solved. */
  List<String> sharedOptions() {
    List<String> options = new ArrayList<>(instanceOptions.arguments());
    if (knownUpperBound) options.add("--known-upper-bound");
    if (boundOffset != 0) options.add("--bound-offset=" + Tunables.plain(boundOffset));
    if (auditSolutions) options.add("--audit-solutions");
    return options;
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

  /** An instance, what is known of its optimum, and the solution to audit if there is one. */
  private record Subject(
      Path file, @Nullable InstanceOptions reading, Optimum optimum, @Nullable Path audited) {}

  private static Subject hosted(Path file, @Nullable KnownValue known, ProblemPlugin plugin) {
    boolean whole = PluginJars.read(plugin, file).costs().isWhole();
    if (known == null) return new Subject(file, null, Optimum.UNKNOWN, null);
    if (!known.options().isEmpty())
      throw new UsageException(known.place() + ": a plug-in's problem takes no options.");
    return new Subject(file, null, Optimum.of(known.value(), known.proved(), whole), null);
  }

  /** Null if the instance is too large. */
  private @Nullable Subject routed(
      Path file, @Nullable KnownValue known, InstanceOptions ofVariant) {
    InstanceOptions published = known == null ? new InstanceOptions() : known.reading();
    InstanceOptions merged = ofVariant.over(instanceOptions.over(published));
    ReadOptions reading = merged.readOptions();
    Instance instance = InstanceReader.read(file, reading).instance();
    if (instance.customers() > maxCustomers) return null;
    Path audited = auditSolutions ? feasibleBeside(file, instance) : null;
    if (known == null) return new Subject(file, merged, Optimum.UNKNOWN, audited);
    ReadOptions original = published.readOptions();
    Instance meant =
        original.equals(reading) ? instance : InstanceReader.read(file, original).instance();
    Optimum optimum = Optimum.of(known.value(), known.proved(), meant, instance);
    return new Subject(file, merged, optimum, audited);
  }

  private Trial trial(
      Subject subject, boolean listed, Variant variant, List<String> added, double baseline) {
    InstanceOptions reading = subject.reading();
    List<String> options = new ArrayList<>(reading == null ? List.of() : reading.arguments());
    options.addAll(variant.options());
    options.addAll(added);
    List<String> notes = new ArrayList<>();
    Optimum optimum = subject.optimum();
    if (valuesFile != null && Double.isNaN(optimum.value()))
      notes.add(listed ? "the known value is for another problem" : "no known value");
    double upperBound = variant.search().limits.upperBound();
    if (knownUpperBound && Double.isFinite(optimum.high())) {
      upperBound = optimum.high() + boundOffset;
      options.add("--upper-bound=" + Tunables.plain(upperBound));
    } else if (knownUpperBound) {
      notes.add("no upper bound given");
    }
    if (subject.audited() != null) options.add("--audit=" + subject.audited());
    else if (auditSolutions) notes.add("not audited: no feasible .sol");
    return new Trial(
        subject.file(),
        reading,
        options,
        optimum,
        upperBound,
        baseline,
        notes,
        Grid.pointOf(variant));
  }

  /** By instance; the geometric mean where the table has several seeds. */
  private Map<String, Double> baselines() {
    Map<String, Double> seconds = new HashMap<>();
    if (baselineFile == null) return seconds;
    List<CsvTable.Line> lines =
        CsvTable.read(baselineFile, List.of(ResultRow.NAME, baselineColumn));
    Set<List<String>> setups = new HashSet<>();
    for (CsvTable.Line line : lines)
      setups.add(List.of(line.text(ResultRow.VARIANT), line.text(ResultRow.MACHINES)));
    if (setups.size() > 1)
      throw new UsageException(
          baselineFile
              + ": a baseline has one variant and one number of machines, but this has several.");
    Map<String, DoubleStream.Builder> times = new HashMap<>();
    for (CsvTable.Line line : lines.stream().filter(this::hasTime).toList()) {
      double time = line.number(baselineColumn).doubleValue();
      times.computeIfAbsent(line.text(ResultRow.NAME), name -> DoubleStream.builder()).add(time);
    }
    times.forEach((name, own) -> seconds.put(name, baselineFactor * Means.shifted(own.build(), 0)));
    return seconds;
  }

  private boolean hasTime(CsvTable.Line line) {
    // In a table of bench's own, a run that proved nothing has no time to compare with.
    boolean finished =
        List.of("", ClaimVerdict.PROVED.key()).contains(line.text(ResultRow.VERDICT));
    // Others' tables have words such as "unsolved" there.
    return finished && line.text(baselineColumn).matches("[\\d.].*");
  }

  private static @Nullable Path feasibleBeside(Path file, Instance instance) {
    Path solution = file.resolveSibling(InstanceFile.name(file) + ".sol");
    if (!Files.exists(solution)) solution = file.resolveSibling(InstanceFile.name(file) + ".res");
    try {
      SolutionFile.readFeasible(solution, instance);
      return solution;
    } catch (InputException missingOrInfeasible) {
      return null;
    }
  }
}
