package org.wolfepack.cli.bench;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.cli.options.SimulatedMachines;
import org.wolfepack.hosting.Plugins;
import picocli.CommandLine.Option;

/** The seeds, variants and numbers of machines under which each instance is run. */
final class Grid {
  private static final String SIMULATE = "--simulate";
  private static final String THREADS = "--threads";
  private static final String SEED = "--seed";
  private static final Pattern RANGE = Pattern.compile("(\\d{1,18})(?:\\.\\.(\\d{1,18}))?");
  private static final int MOST_SEEDS = 10_000;

  @Option(
      names = "--seeds",
      paramLabel = "1..5",
      split = ",",
      hideParamSyntax = true,
      description =
          "Run each instance under each of these seeds: ranges and numbers, separated by commas.")
  List<String> seeds = new ArrayList<>();

  @Option(
      names = "--variant",
      paramLabel = "NAME=OPTIONS",
      description = "Run each with these options of solve, over the command's own. Repeatable.")
  List<String> variants = new ArrayList<>();

  @Option(
      names = "--machines",
      paramLabel = "1,2,8",
      split = ",",
      hideParamSyntax = true,
      converter = Converters.Positive.class,
      description =
          "Run each on so many machines: those of --on, or simulated ones of --threads each, default 1.")
  List<Integer> machines = new ArrayList<>();

  boolean isGiven() {
    return !seeds.isEmpty() || !variants.isEmpty() || !machines.isEmpty();
  }

  /** Whether it is {@code --machines} that makes the solves simulated. */
  boolean simulates(boolean onServer) {
    return !machines.isEmpty() && !onServer;
  }

  /** Each variant over the command's {@code shared} options, or those alone. */
  List<Variant> variants(List<String> shared, Plugins plugins) {
    List<Variant> all =
        variants.isEmpty()
            ? List.of(Variant.plain(shared, plugins))
            : variants.stream().map(text -> Variant.parse(text, shared, plugins)).toList();
    Set<String> names = new HashSet<>();
    for (Variant variant : all) {
      if (!names.add(variant.name()))
        throw new UsageException("--variant: two are named " + variant.name() + ".");
      if (!seeds.isEmpty() && variant.valueOf(SEED) != null)
        throw new UsageException("Give --seed or --seeds, not both.");
      if (!machines.isEmpty() && variant.search().simulate != null)
        throw new UsageException("Give --simulate or --machines, not both.");
    }
    if (all.stream().map(variant -> variant.search().simulate == null).distinct().count() > 1)
      throw new UsageException(
          "One table has one clock, so give --simulate to all variants or to none.");
    return all;
  }

  /**
   * Every run. Those to be compared come together, so that a grid which is cut short can be read.
   *
   * @param byVariant for each variant, its trial of each instance
   */
  List<Trial> spread(List<List<Trial>> byVariant, boolean onServer) {
    Map<String, List<Trial>> byInstance =
        byVariant.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(Trial::name, LinkedHashMap::new, Collectors.toList()));
    List<Trial> trials =
        byInstance.values().stream()
            .flatMap(List::stream)
            .flatMap(trial -> onMachines(trial, onServer))
            .toList();
    if (seeds.isEmpty()) return trials;
    return seedList().stream()
        .flatMap(seed -> trials.stream().map(trial -> seeded(trial, seed)))
        .toList();
  }

  /** The one point of a variant in a grid that has no seeds or machines. */
  static GridPoint pointOf(Variant variant) {
    SimulatedMachines cluster = variant.search().simulate;
    int machines = cluster == null ? GridPoint.UNSAID : cluster.machines();
    return new GridPoint(
        variant, machines, variant.search().tuning.settings().seed(), cluster != null);
  }

  private Stream<Trial> onMachines(Trial trial, boolean onServer) {
    if (machines.isEmpty()) return Stream.of(trial);
    GridPoint point = trial.point();
    String threads = Objects.requireNonNullElse(point.variant().valueOf(THREADS), "1");
    return machines.stream()
        .distinct()
        .sorted()
        .map(
            count -> {
              List<String> options = new ArrayList<>(trial.options());
              if (!onServer) options.remove(THREADS + "=" + threads);
              options.add(
                  onServer ? "--machines=" + count : SIMULATE + "=" + count + "x" + threads);
              return trial.at(
                  new GridPoint(point.variant(), count, point.seed(), !onServer), options);
            });
  }

  private static Trial seeded(Trial trial, long seed) {
    GridPoint point = trial.point();
    List<String> options = new ArrayList<>(trial.options());
    options.add(SEED + "=" + seed);
    return trial.at(
        new GridPoint(point.variant(), point.machines(), seed, point.simulated()), options);
  }

  private Set<Long> seedList() {
    Set<Long> all = new LinkedHashSet<>();
    for (String text : seeds) {
      Matcher range = RANGE.matcher(text.strip());
      if (!range.matches())
        throw new UsageException(
            "--seeds: \"" + text + "\" is neither a whole number nor a range such as 1..5.");
      long first = Long.parseLong(range.group(1));
      long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
      if (last < first || last - first >= MOST_SEEDS)
        throw new UsageException(
            "--seeds: %s must rise, and hold at most %d seeds.".formatted(text, MOST_SEEDS));
      LongStream.rangeClosed(first, last).forEach(all::add);
    }
    return all;
  }
}
