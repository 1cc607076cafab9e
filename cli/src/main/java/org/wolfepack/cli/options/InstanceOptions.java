package org.wolfepack.cli.options;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.problem.Fleet;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how an instance file is to be understood. */
public final class InstanceOptions {
  private static final String SOURCE = "command line";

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
  @Mixin TableFlags tableFlags = new TableFlags();

  public ReadOptions readOptions() {
    if (vehicles != null && maxVehicles != null) {
      throw new UsageException("Give --vehicles or --max-vehicles, not both.");
    }
    Fleet fleet = maxVehicles == null ? vehicles : Fleet.atMost(maxVehicles, SOURCE);
    return new ReadOptions(
        fleet, rounding, capacity, null, vehicleFlags.options(), tableFlags.options());
  }

  /** These options, with {@code fallback}'s where they say nothing. */
  public InstanceOptions over(InstanceOptions fallback) {
    InstanceOptions merged = new InstanceOptions();
    InstanceOptions fleet = vehicles == null && maxVehicles == null ? fallback : this;
    merged.vehicles = fleet.vehicles;
    merged.maxVehicles = fleet.maxVehicles;
    merged.rounding = rounding == null ? fallback.rounding : rounding;
    merged.capacity = capacity == null ? fallback.capacity : capacity;
    merged.vehicleFlags = vehicleFlags.over(fallback.vehicleFlags);
    merged.tableFlags = tableFlags.over(fallback.tableFlags);
    return merged;
  }

  /** These options as they would be typed. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    if (vehicles != null) {
      arguments.add("--vehicles=" + (vehicles.min() == 0 ? "free" : vehicles.min()));
    }
    if (maxVehicles != null) arguments.add("--max-vehicles=" + maxVehicles);
    if (rounding != null) arguments.add("--rounding=" + rounding.name().toLowerCase(Locale.ROOT));
    if (capacity != null) arguments.add("--capacity=" + capacity);
    arguments.addAll(vehicleFlags.arguments());
    arguments.addAll(tableFlags.arguments());
    return arguments;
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
