package org.wolfepack.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Fleet;

/**
 * What the user says on top of an instance file. Null leaves the matter to the file.
 *
 * @param matrix a CSV file of distances that replaces the instance's own
 */
public record ReadOptions(
    @Nullable Fleet fleet,
    @Nullable Rounding rounding,
    @Nullable BigDecimal capacity,
    @Nullable Path matrix) {
  public static final ReadOptions DEFAULTS = new ReadOptions(null, null, null, null);

  public ReadOptions withFleet(@Nullable Fleet other) {
    return new ReadOptions(other, rounding, capacity, matrix);
  }

  public ReadOptions withRounding(@Nullable Rounding other) {
    return new ReadOptions(fleet, other, capacity, matrix);
  }

  public ReadOptions withCapacity(@Nullable BigDecimal other) {
    return new ReadOptions(fleet, rounding, other, matrix);
  }

  public ReadOptions withMatrix(@Nullable Path other) {
    return new ReadOptions(fleet, rounding, capacity, other);
  }
}
