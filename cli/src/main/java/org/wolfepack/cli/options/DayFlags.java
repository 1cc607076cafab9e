package org.wolfepack.cli.options;

import org.jspecify.annotations.Nullable;
import org.wolfepack.io.options.DayOptions;
import picocli.CommandLine.Option;

/** The options on the rules of a planner's day. */
final class DayFlags {
  @Option(
      names = "--serve-most",
      description =
          "Any stop may be left out: serve the greatest sum of priorities, then the most stops, then at least cost.")
  boolean servesMost;

  @Option(
      names = "--backhauls-last",
      description = "On each route, all deliveries come before all pickups.")
  boolean backhaulsLast;

  @Option(
      names = "--hourly-cost",
      paramLabel = "C",
      converter = VehicleFlags.Figure.class,
      description = "What each hour of a route costs, with waiting and service.")
  @Nullable Double hourlyCost;

  @Option(
      names = "--buffer",
      paramLabel = "T",
      description = "Plan as if each stop's window closed T earlier: 10, 0:10 or 10min.")
  @Nullable String buffer;

  DayOptions options() {
    return new DayOptions(hourlyCost, buffer, backhaulsLast, servesMost);
  }
}
