package org.wolfepack.cli.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.problem.Fleet;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that say how an instance file is to be understood. */
public final class InstanceOptions {
  private static final String SOURCE = "command line";

  /** These add to what a fallback says, where the others replace it. */
  private static final Set<String> ADDING = Set.of("--column", "--ignore", "--unit");

  @Option(
      names = "--vehicles",
      paramLabel = "K|free",
      converter = Vehicles.class,
      description = "Exactly K non-empty routes, or any number; default the file's rule.")
  @Nullable Fleet vehicles;

  @Option(
      names = "--max-vehicles",
      paramLabel = "K",
      converter = Converters.Positive.class,
      description = "At most K routes.")
  @Nullable Integer maxVehicles;

  @Option(
      names = "--rounding",
      paramLabel = "nearest|none|dimacs",
      description =
          "Round distances, halves up, or not, or cut them and times to one decimal; default the format's rule.")
  @Nullable Rounding rounding;

  @Option(
      names = "--capacity",
      paramLabel = "Q",
      converter = Capacity.class,
      description = "Vehicle capacity, for CSV input or to override the file.")
  @Nullable BigDecimal capacity;

  @Mixin VehicleFlags vehicleFlags = new VehicleFlags();
  @Mixin DayFlags dayFlags = new DayFlags();
  @Mixin TableFlags tableFlags = new TableFlags();

  public ReadOptions readOptions() {
    if (vehicles != null && maxVehicles != null) {
      throw new UsageException("Give --vehicles or --max-vehicles, not both.");
    }
    Fleet fleet = maxVehicles == null ? vehicles : Fleet.atMost(maxVehicles, SOURCE);
    return new ReadOptions(
        fleet,
        rounding,
        capacity,
        null,
        vehicleFlags.options(),
        tableFlags.options(),
        dayFlags.options());
  }

  /** Throws picocli's {@code ParameterException} for what the command line would refuse. */
  public static InstanceOptions parse(List<String> arguments) {
    InstanceOptions options = new InstanceOptions();
    if (arguments.isEmpty()) return options;
    new CommandLine(options)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(arguments.toArray(String[]::new));
    return options;
  }

  /** These options, with {@code fallback}'s where they say nothing. */
  public InstanceOptions over(InstanceOptions fallback) {
    List<String> own = arguments();
    Set<String> decided = own.stream().map(InstanceOptions::subject).collect(Collectors.toSet());
    Stream<String> kept =
        fallback.arguments().stream()
            .filter(other -> ADDING.contains(subject(other)) || !decided.contains(subject(other)));
    return parse(Stream.concat(kept, own.stream()).toList());
  }

  /** The option of an argument; the two rules on the number of vehicles count as one. */
  private static String subject(String argument) {
    return argument.split("=", 2)[0].replace("--max-vehicles", "--vehicles");
  }

  /** These options as they would be typed, in one order and spelling, so that runs compare. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    for (OptionSpec option : CommandSpec.forAnnotatedObject(this).options()) {
      Object value = option.getValue();
      if (value instanceof Boolean given) {
        if (given) arguments.add(option.longestName());
      } else if (value != null) {
        for (Object each : value instanceof List<?> all ? all : List.of(value))
          arguments.add(option.longestName() + "=" + spelling(each));
      }
    }
    return arguments;
  }

  private static Object spelling(Object value) {
    if (value instanceof Fleet fleet) return fleet.min() == 0 ? "free" : fleet.min();
    return value instanceof Rounding rule ? rule.name().toLowerCase(Locale.ROOT) : value;
  }

  static final class Vehicles implements ITypeConverter<Fleet> {
    @Override
    public Fleet convert(String text) {
      if (text.equalsIgnoreCase("free")) return Fleet.free(SOURCE);
      if (!text.matches("0*[1-9]\\d{0,8}")) {
        throw Converters.refusal(text, "a whole number from 1, nor 'free'");
      }
      return Fleet.exactly(Integer.parseInt(text), SOURCE);
    }
  }

  static final class Capacity implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
      if (new Converters.Real().convert(text) <= 0) throw Converters.refusal(text, "above 0");
      return new BigDecimal(text);
    }
  }
}
