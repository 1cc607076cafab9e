package org.wolfepack.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.io.options.TableOptions;
import picocli.CommandLine.Option;

/** The options on how to understand a planner's table. */
final class TableFlags {
  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADER",
      description = "Say which column has a role, such as demand=Boxes; repeatable.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "HEADER|rest",
      description =
          "A column that plays no part, all that have no role, or a sheet:NAME; repeatable.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "HEADER=VALUE",
      description =
          "Keep only the stops or vehicles with this value, such as status=Pending; repeatable.")
  List<String> filters = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "TABLE=UNIT",
      description =
          "The unit of plain numbers: times or stops in s, min or h; matrix in m, km or mi; repeatable.")
  List<String> units = new ArrayList<>();

  @Option(names = "--depot", paramLabel = "ID", description = "Name the depot; repeatable.")
  List<String> depots = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet of stops, where more than one could be.")
  @Nullable String sheet;

  TableOptions options() {
    TableOptions options = TableOptions.NONE.withDepots(depots).withSheet(sheet);
    for (String heading : ignored) options = options.ignoring(heading);
    for (String pair : columns)
      options = apply("--column", "ROLE=HEADER", pair, options::withColumn);
    for (String pair : filters)
      options = apply("--only", "HEADER=VALUE", pair, options::keepingOnly);
    for (String pair : units) options = apply("--unit", "TABLE=UNIT", pair, options::withUnit);
    return options;
  }

  private static TableOptions apply(
      String option, String form, String pair, BiFunction<String, String, TableOptions> with) {
    int equals = pair.indexOf('=');
    if (equals < 0)
      throw new UsageException("%s: expected %s, but found \"%s\".".formatted(option, form, pair));
    try {
      return with.apply(pair.substring(0, equals), pair.substring(equals + 1));
    } catch (IllegalArgumentException unknown) {
      throw new UsageException(option + ": " + unknown.getMessage() + ".", unknown);
    }
  }
}
