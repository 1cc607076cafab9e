package org.wolfepack.io.options;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.problem.Fleet;

/**
 * What the user says on top of an instance file. Null leaves the matter to the file.
 *
 * @param matrix a file of distances that replaces the instance's own
 */
public record ReadOptions(
    @Nullable Fleet fleet,
    @Nullable Rounding rounding,
    @Nullable BigDecimal capacity,
    @Nullable Path matrix,
    VehicleOptions vehicles,
    TableOptions table,
    DayOptions day) {
  public static final ReadOptions DEFAULTS =
      new ReadOptions(
          null, null, null, null, VehicleOptions.NONE, TableOptions.NONE, DayOptions.NONE);

  public ReadOptions withFleet(@Nullable Fleet other) {
    return new ReadOptions(other, rounding, capacity, matrix, vehicles, table, day);
  }

  public ReadOptions withRounding(@Nullable Rounding other) {
    return new ReadOptions(fleet, other, capacity, matrix, vehicles, table, day);
  }

  public ReadOptions withCapacity(@Nullable BigDecimal other) {
    return new ReadOptions(fleet, rounding, other, matrix, vehicles, table, day);
  }

  public ReadOptions withMatrix(@Nullable Path other) {
    return new ReadOptions(fleet, rounding, capacity, other, vehicles, table, day);
  }

  public ReadOptions with(VehicleOptions other) {
    return new ReadOptions(fleet, rounding, capacity, matrix, other, table, day);
  }

  public ReadOptions with(TableOptions other) {
    return new ReadOptions(fleet, rounding, capacity, matrix, vehicles, other, day);
  }

  public ReadOptions with(DayOptions other) {
    return new ReadOptions(fleet, rounding, capacity, matrix, vehicles, table, other);
  }

  /** Whether they name no pipe, which cannot be read a second time. */
  public boolean canReadAgain() {
    return files().stream().allMatch(Files::isRegularFile);
  }

  /** The files that these options name. */
  public List<Path> files() {
    return Stream.of(matrix, vehicles.fleet(), vehicles.times())
        .flatMap(Stream::ofNullable)
        .toList();
  }
}
