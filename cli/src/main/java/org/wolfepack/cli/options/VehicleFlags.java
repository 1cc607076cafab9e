package org.wolfepack.cli.options;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.options.VehicleOptions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options on vehicles and time. */
final class VehicleFlags {
  @Option(
      names = "--fleet",
      paramLabel = "FILE",
      description = "A table of vehicle types; with it --capacity is not needed.")
  @Nullable Path fleet;

  @Option(
      names = "--speed",
      paramLabel = "V",
      converter = InstanceOptions.Capacity.class,
      description = "In km/h, or mph beside miles; distance per hour if the unit is unknown.")
  @Nullable BigDecimal speed;

  @Option(
      names = "--volume",
      paramLabel = "V",
      converter = InstanceOptions.Capacity.class,
      description = "The volume that a vehicle carries.")
  @Nullable BigDecimal volume;

  @Option(
      names = "--fixed-cost",
      paramLabel = "C",
      converter = Figure.class,
      description = "What each route costs besides its distance.")
  @Nullable Double fixedCost;

  @Option(
      names = "--max-duration",
      paramLabel = "T",
      description = "The longest route, with waiting and service: 480, 8:00 or 8h.")
  @Nullable String maxDuration;

  @Option(
      names = "--max-distance",
      paramLabel = "D",
      converter = Figure.class,
      description = "The greatest distance of a route.")
  @Nullable Double maxDistance;

  @Option(names = "--open", description = "Routes end at their last stop.")
  boolean open;

  VehicleOptions options() {
    return new VehicleOptions(
        fleet,
        null,
        speed == null ? null : speed.doubleValue(),
        volume,
        fixedCost,
        maxDuration,
        maxDistance,
        open);
  }

  /** Within the size that files may have. */
  static final class Figure implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double value = new Converters.NonNegative().convert(text);
      if (value > 1e12) throw Converters.refusal(text, "a number up to 1e12");
      return value;
    }
  }
}
