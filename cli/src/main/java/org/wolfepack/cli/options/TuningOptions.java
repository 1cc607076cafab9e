package org.wolfepack.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.coordinator.request.Tunables;
import org.wolfepack.settings.Settings;
import picocli.CommandLine.Option;

/** The options that make a solve's {@link Settings}. */
public final class TuningOptions {
  @Option(
      names = "--without",
      paramLabel = "LIST",
      description =
          "Switch off any of heuristic, capacity-cuts, rank1-cuts, dynamic-ng, arc-fixing,"
              + " enumeration, strong-branching, stabilisation, edge-formulation,"
              + " speculation; separated by commas.")
  List<String> without = new ArrayList<>();

  @Option(names = "--config", paramLabel = "FILE", description = "Read tunables from a file.")
  @Nullable Path config;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Set one tunable, over --config. `wolfepack settings` lists them.")
  List<String> assignments = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Seed of random choices; default 1.")
  long seed = Settings.DEFAULTS.seed();

  /** Every file that is read. */
  public List<Path> files() {
    return config == null ? List.of() : List.of(config);
  }

  public Settings settings() {
    Settings settings = Settings.DEFAULTS.withSeed(seed);
    if (config != null) settings = SettingsFile.read(config, settings);
    try {
      return assign(assignments, settings)
          .switchingOff(
              without.stream()
                  .flatMap(list -> List.of(list.split(",", -1)).stream())
                  .map(key -> Tunables.technique(key.strip()))
                  .toList());
    } catch (IllegalArgumentException unknown) {
      throw new UsageException("--without: " + unknown.getMessage() + ".", unknown);
    }
  }

  /** Applies the values of --set. */
  public static Settings assign(List<String> assignments, Settings base) {
    Settings settings = base;
    Map<String, String> values = new HashMap<>();
    for (String assignment : assignments) {
      SettingsFile.SettingLine line = SettingsFile.SettingLine.parse("--set", assignment);
      String earlier = values.put(line.key(), line.value());
      if (earlier != null && !earlier.equals(line.value()))
        throw new UsageException(
            "--set: %s is given %s and %s. Keep one.".formatted(line.key(), earlier, line.value()));
      settings = line.applyTo(settings);
    }
    return settings;
  }
}
