package org.wolfepack.io.options;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnRole;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.columns.RowFilter;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.text.Headings;

/**
 * How to understand a planner's table.
 *
 * @param columns headings by the {@link #role} of their column
 * @param depots ids or names
 * @param sheet a workbook's sheet of stops
 * @param ignored headings, or "rest" for every column that has no role
 */
public record TableOptions(
    Map<String, String> columns,
    List<String> depots,
    @Nullable String sheet,
    List<String> ignored,
    List<RowFilter> filters,
    Units units) {
  public static final TableOptions NONE =
      new TableOptions(Map.of(), List.of(), null, List.of(), List.of(), Units.NONE);

  /** Throws as {@link #role} does. */
  public TableOptions withColumn(String role, String heading) {
    Map<String, String> more = new HashMap<>(columns);
    more.put(role(role), heading);
    return new TableOptions(Map.copyOf(more), depots, sheet, ignored, filters, units);
  }

  public TableOptions withDepots(List<String> ids) {
    return new TableOptions(columns, List.copyOf(ids), sheet, ignored, filters, units);
  }

  public TableOptions withSheet(@Nullable String name) {
    return new TableOptions(columns, depots, name, ignored, filters, units);
  }

  public TableOptions ignoring(String heading) {
    List<String> more = Stream.concat(ignored.stream(), Stream.of(heading)).toList();
    return new TableOptions(columns, depots, sheet, more, filters, units);
  }

  public TableOptions keepingOnly(String heading, String value) {
    List<RowFilter> more =
        Stream.concat(filters.stream(), Stream.of(new RowFilter(heading, value))).toList();
    return new TableOptions(columns, depots, sheet, ignored, more, units);
  }

  /** Throws as {@link Units#with} does. */
  public TableOptions withUnit(String table, String unit) {
    return new TableOptions(columns, depots, sheet, ignored, filters, units.with(table, unit));
  }

  /**
   * A role by its one name, however it was spelt.
   *
   * @throws IllegalArgumentException with a message for users, if there is no such role
   */
  private static String role(String typed) {
    List<String> roles =
        Stream.<ColumnRole[]>of(StopColumn.values(), FleetColumn.values(), ListColumn.values())
            .flatMap(Stream::of)
            .map(ColumnRole::key)
            .distinct()
            .toList();
    String key =
        switch (Headings.words(typed)) {
          case "latitude" -> "lat";
          case "longitude", "lng" -> "lon";
          case "weight" -> "demand";
          default -> Headings.words(typed).replace(' ', '-');
        };
    if (roles.contains(key)) return key;
    throw Units.notOneOf(typed, String.join(", ", roles));
  }
}
