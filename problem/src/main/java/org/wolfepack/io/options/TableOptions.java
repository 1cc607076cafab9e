package org.wolfepack.io.options;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnRole;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.text.Headings;

/**
 * How to understand a planner's table.
 *
 * @param columns headings by the {@link #role} of their column
 * @param depots ids or names
 * @param sheet a workbook's sheet of stops
 */
public record TableOptions(
    Map<String, String> columns, List<String> depots, @Nullable String sheet) {
  public static final TableOptions NONE = new TableOptions(Map.of(), List.of(), null);

  /**
   * A role by its one name, however it was spelt.
   *
   * @throws IllegalArgumentException with a message for users, if there is no such role
   */
  public static String role(String typed) {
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
    throw new IllegalArgumentException("'" + typed + "' is not one of " + String.join(", ", roles));
  }
}
