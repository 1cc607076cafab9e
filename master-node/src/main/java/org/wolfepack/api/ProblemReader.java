package org.wolfepack.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.TableOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.text.InputException;

/** Reads benchmarks, tables and workbooks as the command line does. Not thread-safe. */
public final class ProblemReader {
  private ReadOptions options = ReadOptions.DEFAULTS;

  ProblemReader() {}

  /** Sets the vehicle capacity: for CSV input, or to override the file. */
  public ProblemReader capacity(double capacity) {
    options = options.withCapacity(BigDecimal.valueOf(Require.nonNegative("capacity", capacity)));
    return this;
  }

  /**
   * Says whether distances are rounded to whole numbers, halves up. By default TSPLIB files follow
   * TSPLIB's rule, and CSV files are not rounded.
   */
  public ProblemReader rounded(boolean rounded) {
    options = options.withRounding(rounded ? Rounding.NEAREST : Rounding.NONE);
    return this;
  }

  /** Takes the distances from a CSV table, which may be asymmetric. */
  public ProblemReader matrix(Path file) {
    options = options.withMatrix(Objects.requireNonNull(file));
    return this;
  }

  /** Truncates distances and travel times to one decimal, as Solomon's instances are by default. */
  public ProblemReader truncated() {
    options = options.withRounding(Rounding.DIMACS);
    return this;
  }

  /** Takes the vehicles from a table of their types. */
  public ProblemReader fleet(Path file) {
    options =
        options.with(
            options.vehicles().withFiles(Objects.requireNonNull(file), options.vehicles().times()));
    return this;
  }

  /** Takes the travel times from a file, in any shape that {@link #matrix} takes. */
  public ProblemReader times(Path file) {
    options =
        options.with(
            options.vehicles().withFiles(options.vehicles().fleet(), Objects.requireNonNull(file)));
    return this;
  }

  /** Makes the travel time in minutes 60 times the distance over this. */
  public ProblemReader speed(double distancePerHour) {
    Require.that(
        distancePerHour > 0 && Double.isFinite(distancePerHour),
        "the speed must be above 0, not " + distancePerHour);
    VehicleOptions old = options.vehicles();
    options =
        options.with(
            new VehicleOptions(
                old.fleet(),
                old.times(),
                distancePerHour,
                old.volume(),
                old.fixedCost(),
                old.maxDuration(),
                old.maxDistance(),
                old.open()));
    return this;
  }

  /** Says which column has a role, by the names that {@code --column} takes. */
  public ProblemReader column(String role, String header) {
    TableOptions old = options.table();
    Map<String, String> columns = new HashMap<>(old.columns());
    columns.put(TableOptions.role(role), header);
    options = options.with(new TableOptions(Map.copyOf(columns), old.depots(), old.sheet()));
    return this;
  }

  /** Names the depots. */
  public ProblemReader depots(String... ids) {
    options =
        options.with(
            new TableOptions(options.table().columns(), List.of(ids), options.table().sheet()));
    return this;
  }

  /** Names a workbook's sheet of stops. */
  public ProblemReader sheet(String name) {
    options =
        options.with(
            new TableOptions(
                options.table().columns(), options.table().depots(), Objects.requireNonNull(name)));
    return this;
  }

  /**
   * Reads a problem.
   *
   * @throws InvalidFileException if a file is unreadable, faulty, or has a constraint that
   *     Wolfepack does not model
   */
  public Problem read(Path file) {
    try {
      LoadedInstance loaded = InstanceReader.read(file, options);
      return new Problem(loaded.instance(), loaded.warnings());
    } catch (InputException refused) {
      throw new InvalidFileException(refused);
    }
  }
}
