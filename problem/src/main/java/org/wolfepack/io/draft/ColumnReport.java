package org.wolfepack.io.draft;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Itinerary;

/**
 * What became of the columns of the stops and of the fleet.
 *
 * @param roles by heading, in the files' order: a role's key, "carried" or "ignored"
 * @param ids of the stops, by row
 * @param vehicles by row
 */
public record ColumnReport(
    Map<String, String> roles, List<Carried> carried, List<String> ids, List<FleetRow> vehicles) {
  public static final ColumnReport NONE =
      new ColumnReport(Map.of(), List.of(), List.of(), List.of());

  /**
   * A column that plays no part in the problem. Plans copy it under a {@code heading} that is
   * unique.
   */
  public record Carried(String label, String heading, boolean ofFleet, List<String> cells) {}

  /** One name may stand for vehicles at several depots. {@code end} is null for open routes. */
  public record FleetRow(String name, String start, @Nullable String end) {}

  /** By heading or by label, in order. */
  public Map<String, String> ofStop(String id, Function<Carried, String> key) {
    return cells(false, ids.lastIndexOf(id), key);
  }

  public Map<String, String> ofVehicle(Itinerary route) {
    FleetRow row = new FleetRow(route.vehicle().name(), route.start(), route.end());
    return cells(true, vehicles.lastIndexOf(row), Carried::heading);
  }

  /** All blank if there is no such row. */
  private Map<String, String> cells(boolean ofFleet, int row, Function<Carried, String> key) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (Carried column : carried) {
      if (column.ofFleet == ofFleet)
        cells.putIfAbsent(key.apply(column), row < 0 ? "" : column.cells.get(row));
    }
    return cells;
  }
}
