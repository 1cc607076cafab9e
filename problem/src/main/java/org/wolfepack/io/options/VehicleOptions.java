package org.wolfepack.io.options;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of vehicles and time. Null leaves the matter to the files.
 *
 * @param fleet a table of vehicle types
 * @param times a file of travel times
 * @param speed distance per hour
 * @param maxDuration as typed: a number, or a length of time such as 8:00 or 8h
 */
public record VehicleOptions(
    @Nullable Path fleet,
    @Nullable Path times,
    @Nullable Double speed,
    @Nullable BigDecimal volume,
    @Nullable Double fixedCost,
    @Nullable String maxDuration,
    @Nullable Double maxDistance,
    boolean open) {
  public static final VehicleOptions NONE =
      new VehicleOptions(null, null, null, null, null, null, null, false);

  public VehicleOptions withFiles(@Nullable Path otherFleet, @Nullable Path otherTimes) {
    return new VehicleOptions(
        otherFleet, otherTimes, speed, volume, fixedCost, maxDuration, maxDistance, open);
  }

  /** Whether something besides load may call for more than one route. */
  public boolean limitRoutes() {
    return volume != null || fixedCost != null || maxDuration != null || maxDistance != null;
  }
}
