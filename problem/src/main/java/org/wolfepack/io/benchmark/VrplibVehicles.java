package org.wolfepack.io.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.VehicleType;

/**
 * The vehicles of a VRPLIB file, in PyVRP's dialect: a header for all, or a section with a row for
 * each.
 */
record VrplibVehicles(VrplibFile file, Draft draft) {
  private static final List<String> KEYS =
      List.of(
          "CAPACITY",
          "VEHICLES_DEPOT",
          "VEHICLES_FIXED_COST",
          "VEHICLES_UNIT_DISTANCE_COST",
          "VEHICLES_MAX_DURATION",
          "VEHICLES_MAX_DISTANCE");

  /**
   * Leaves the draft's vehicles empty if they are those of a plain CVRP.
   *
   * @param atEachDepot whether the user named the depots, and so wants vehicles at each
   */
  void read(boolean open, boolean atEachDepot) {
    NodeSection lists = file.section(AllowedClients.KEY);
    NodeSection listing =
        KEYS.stream()
            .flatMap(key -> Stream.ofNullable(file.section(key + "_SECTION")))
            .findFirst()
            .orElse(lists);
    boolean common = KEYS.stream().skip(1).anyMatch(key -> file.header(key) != null);
    if (listing == null && !open && !common && draft.depots.size() == 1) return;
    // TSPLIB's files know neither vehicles nor windows, and each of their depots may be used.
    boolean tsplib =
        !common && file.header("VEHICLES") == null && file.section("TIME_WINDOW_SECTION") == null;
    boolean spread = listing == null && (atEachDepot || tsplib);
    int count = listing != null ? listed(listing) : spread ? draft.depots.size() : 1;
    if (draft.depots.size() > 1 && !spread && file.section("VEHICLES_DEPOT_SECTION") == null)
      draft.remarks.add(
          "Vehicles: all start at node %s, as there is no VEHICLES_DEPOT_SECTION%s"
              .formatted(
                  draft.ids.get(draft.depots.get(0)),
                  listing == null ? "; name each depot with --depot to give it vehicles" : ""));
    Map<String, List<Token>> columns = new LinkedHashMap<>();
    KEYS.forEach(key -> columns.put(key, column(key, count)));
    columns.values().removeIf(List::isEmpty);
    Token place = listing == null ? draft.place : listing.start();
    List<VehicleRow> rows = new ArrayList<>();
    for (int vehicle = 0; vehicle < count; vehicle++) {
      VehicleRow row = new VehicleRow(place, "", draft.depots.get(listing == null ? vehicle : 0));
      columns.forEach((key, values) -> apply(row, key, values.get(rows.size())));
      if (listing != null) row.count = 1;
      if (open) row.end = VehicleType.OPEN;
      rows.add(row);
    }
    if (lists != null) new AllowedClients(lists).apply(draft, rows);
    // Vehicles that are written alike share a name.
    Map<List<Object>, String> names = new HashMap<>();
    for (int vehicle = 0; vehicle < count; vehicle++) {
      VehicleRow row = rows.get(vehicle);
      List<Object> kind = new ArrayList<>(List.of(listing == null ? vehicle : 0, row.skills));
      for (List<Token> values : columns.values()) kind.add(values.get(vehicle).text());
      row.name = names.computeIfAbsent(kind, added -> String.valueOf(names.size() + 1));
    }
    draft.vehicles = rows;
  }

  private int listed(NodeSection listing) {
    Token vehicles = file.header("VEHICLES");
    if (vehicles != null) return vehicles.positiveWhole("VEHICLES");
    boolean ragged = listing.key().equals(AllowedClients.KEY);
    return Math.max(1, ragged ? listing.lines().size() : listing.values().size() / 2);
  }

  /** By vehicle; empty if the file does not say. */
  private List<Token> column(String key, int count) {
    Token common = file.common(key);
    NodeSection section = file.section(key + "_SECTION");
    if (section == null) return common == null ? List.of() : Collections.nCopies(count, common);
    List<Token> values = section.values();
    Token start = section.start();
    if (values.size() != 2L * count)
      throw start.refuse(
          "%s needs a number and a value for each of %s, but has %s values.",
          section.key(), Figures.count(count, "vehicle"), values.size());
    for (int vehicle = 0; vehicle < count; vehicle++)
      requireNumber(values.get(2 * vehicle), vehicle);
    return IntStream.range(0, count).mapToObj(vehicle -> values.get(2 * vehicle + 1)).toList();
  }

  static void requireNumber(Token number, int vehicle) {
    if (number.whole("a vehicle's number") != vehicle + 1)
      throw number.refuse(
          "expected vehicle " + (vehicle + 1) + " here, not " + number.text() + ".");
  }

  private void apply(VehicleRow row, String key, Token value) {
    switch (key) {
      case "CAPACITY" -> row.capacity = value;
      case "VEHICLES_FIXED_COST" -> row.fixedCost = value.nonNegative(key);
      case "VEHICLES_UNIT_DISTANCE_COST" -> row.distanceCost = value.nonNegative(key);
      case "VEHICLES_MAX_DURATION" -> row.maxDuration = value.nonNegative(key);
      case "VEHICLES_MAX_DISTANCE" -> row.maxDistance = value.nonNegative(key);
      default -> {
        row.start = draft.ids.indexOf(String.valueOf(value.whole("a depot")));
        row.end = row.start;
        if (!draft.depots.contains(row.start))
          throw value.refuse(
              "node %s is not a depot; the file has %s.", value.text(), draft.depotNames());
      }
    }
  }
}
