package org.wolfepack.io.draft;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Itinerary;

/**
 * What became of the columns of the stops and of the fleet.
 *
 * @param roles by heading, in the files' order: a role's key, "carried" or "ignored"
 * @param stops by id
 */
public record ColumnReport(
    Map<String, String> roles, CarriedColumns<String> stops, CarriedColumns<FleetRow> vehicles) {
  public static final ColumnReport NONE =
      new ColumnReport(Map.of(), CarriedColumns.none(), CarriedColumns.none());

  /** One name may stand for vehicles at several depots. {@code end} is null for open routes. */
  public record FleetRow(String name, String start, @Nullable String end) {}

  public List<String> ofVehicle(Itinerary route) {
    return vehicles.cells(new FleetRow(route.vehicle().name(), route.start(), route.end()));
  }
}
