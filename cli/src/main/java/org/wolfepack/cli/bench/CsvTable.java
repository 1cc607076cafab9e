package org.wolfepack.cli.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.UserFiles;

/** Reads the CSV files of {@code bench}: a header, then a row per instance. */
final class CsvTable {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setHeader()
          .setSkipHeaderRecord(true)
          .setAllowMissingColumnNames(true)
          .setTrim(true)
          .get();

  private CsvTable() {}

  /**
   * One row.
   *
   * @param place its file and line, for messages
   */
  record Line(String place, Map<String, String> cells) {
    /** Empty if the column is missing. */
    String text(String column) {
      return cells.getOrDefault(column, "");
    }

    BigDecimal number(String column) {
      try {
        return new BigDecimal(text(column));
      } catch (NumberFormatException notNumeric) {
        throw new UsageException(
            place + ": " + column + " must be a number, not \"" + text(column) + "\".", notNumeric);
      }
    }
  }

  static List<Line> read(Path file, List<String> requiredColumns) {
    try (CSVParser parser = CSVParser.parse(String.join("\n", UserFiles.lines(file)), FORMAT)) {
      for (String column : requiredColumns) {
        if (parser.getHeaderNames().stream().noneMatch(name -> names(name, column))) {
          throw new UsageException(
              "%s:1: there is no column \"%s\", only %s."
                  .formatted(file, column, String.join(", ", parser.getHeaderNames())));
        }
      }
      List<Line> lines = new ArrayList<>();
      for (CSVRecord row : parser) {
        if (row.stream().allMatch(String::isEmpty)) continue;
        Map<String, String> cells = row.toMap();
        row.toMap().forEach((name, cell) -> cells.putIfAbsent(name.toLowerCase(Locale.ROOT), cell));
        lines.add(new Line(file + ":" + parser.getCurrentLineNumber(), cells));
      }
      return lines;
    } catch (IOException | UncheckedIOException | IllegalArgumentException malformed) {
      throw new UsageException(file + ": not a CSV table: " + malformed.getMessage(), malformed);
    }
  }

  /** Our own columns are in lower case, but a spreadsheet's header may not be. */
  private static boolean names(String header, String column) {
    return header.equals(column) || header.toLowerCase(Locale.ROOT).equals(column);
  }
}
