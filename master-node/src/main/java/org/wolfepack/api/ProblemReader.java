package org.wolfepack.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Objects;
import org.wolfepack.io.InputException;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.LoadedInstance;
import org.wolfepack.io.ReadOptions;
import org.wolfepack.io.Rounding;

/** Reads CVRPLIB, TSPLIB and CSV files as the command line does. Not thread-safe. */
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
