package org.wolfepack.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.DayOptions;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.TableOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.text.InputException;

/** Reads benchmarks, tables and workbooks as the command line does. Not thread-safe. */
public final class ProblemReader {
  private ReadOptions options = ReadOptions.DEFAULTS;
  private TableOptions table = TableOptions.NONE;
  private @Nullable Path fleet;
  private @Nullable Path times;
  private @Nullable Double speed;
  private @Nullable Double hourlyCost;
  private boolean backhaulsLast;
  private boolean servesMost;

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
    fleet = Objects.requireNonNull(file);
    return this;
  }

  /** Takes the travel times from a file, in any shape that {@link #matrix} takes. */
  public ProblemReader times(Path file) {
    times = Objects.requireNonNull(file);
    return this;
  }

  /**
   * Gives travel times in minutes. The speed is in km/h, or in mph beside miles; if the unit of the
   * distances is unknown, it is in that unit per hour.
   */
  public ProblemReader speed(double distancePerHour) {
    Require.that(
        distancePerHour > 0 && Double.isFinite(distancePerHour),
        "the speed must be above 0, not " + distancePerHour);
    speed = distancePerHour;
    return this;
  }

  /**
   * Sets what each hour of a route costs, with waiting and service, where the vehicles are
   * identical.
   */
  public ProblemReader hourlyCost(double cost) {
    hourlyCost = Require.nonNegative("the hourly cost", cost);
    return this;
  }

  /** Puts all deliveries of a route before all its pickups. */
  public ProblemReader backhaulsLast() {
    backhaulsLast = true;
    return this;
  }

  /** As {@link Problem#servingMost}, with the priorities that the file gives. */
  public ProblemReader servingMost() {
    servesMost = true;
    return this;
  }

  /** Says which column has a role, by the names that {@code --column} takes. */
  public ProblemReader column(String role, String header) {
    table = table.withColumn(role, header);
    return this;
  }

  /**
   * Says that a column plays no part in the problem; "rest" is every column that has no role, and
   * "sheet:NAME" a sheet that is not used.
   */
  public ProblemReader ignore(String header) {
    table = table.ignoring(Objects.requireNonNull(header));
    return this;
  }

  /**
   * Keeps only the stops or vehicles that have this value in this column, and the depots. A second
   * value for the same column keeps its rows too.
   */
  public ProblemReader only(String header, String value) {
    table = table.keepingOnly(Objects.requireNonNull(header), Objects.requireNonNull(value));
    return this;
  }

  /**
   * Gives the unit of plain numbers: "s", "min" or "h" for the table "times" or "stops", which
   * covers the fleet too, and "m", "km" or "mi" for "matrix".
   */
  public ProblemReader unit(String table, String unit) {
    this.table = this.table.withUnit(table, unit);
    return this;
  }

  /** Names the depots. */
  public ProblemReader depots(String... ids) {
    table = table.withDepots(List.of(ids));
    return this;
  }

  /** Names a workbook's sheet of stops. */
  public ProblemReader sheet(String name) {
    table = table.withSheet(Objects.requireNonNull(name));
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
      VehicleOptions vehicles =
          new VehicleOptions(fleet, times, speed, null, null, null, null, false);
      LoadedInstance loaded =
          InstanceReader.read(
              file,
              options
                  .with(vehicles)
                  .with(table)
                  .with(new DayOptions(hourlyCost, null, backhaulsLast, servesMost)));
      return new Problem(
          loaded.instance(), loaded.warnings(), loaded.columns(), loaded.details().servesMost());
    } catch (InputException refused) {
      throw new InvalidFileException(refused);
    }
  }
}
