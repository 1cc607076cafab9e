package org.wolfepack.io.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.NumberStyle;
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

  /** Leaves the draft's vehicles empty if they are those of a plain CVRP. */
  void read(boolean open) {
    NodeSection listing =
        KEYS.stream()
            .flatMap(key -> Stream.ofNullable(file.section(key + "_SECTION")))
            .findFirst()
            .orElse(null);
    if (listing == null && !open && KEYS.stream().skip(1).allMatch(key -> file.header(key) == null))
      return;
    int count = listing == null ? draft.depots.size() : listed(listing);
    if (listing != null
        && draft.depots.size() > 1
        && file.section("VEHICLES_DEPOT_SECTION") == null)
      throw listing
          .start()
          .refuse("there are several depots, so the vehicles need a VEHICLES_DEPOT_SECTION.");
    List<List<Token>> columns = KEYS.stream().map(key -> column(key, count)).toList();
    Map<List<String>, String> names = new HashMap<>();
    List<VehicleRow> rows = new ArrayList<>();
    for (int vehicle = 0; vehicle < count; vehicle++) {
      VehicleRow row =
          new VehicleRow(
              listing == null ? new Token(file.path, 0, "") : listing.start(),
              "",
              draft.depots.get(listing == null ? vehicle : 0));
      List<String> values = new ArrayList<>(List.of(String.valueOf(row.start)));
      for (int key = 0; key < KEYS.size(); key++) {
        if (columns.get(key).isEmpty()) continue;
        apply(row, KEYS.get(key), columns.get(key).get(vehicle));
        values.add(columns.get(key).get(vehicle).text());
      }
      row.name = names.computeIfAbsent(values, kind -> String.valueOf(names.size() + 1));
      if (listing != null) row.count = 1;
      if (open) row.end = VehicleType.OPEN;
      rows.add(row);
    }
    draft.vehicles = rows;
  }

  private int listed(NodeSection listing) {
    Token vehicles = file.header("VEHICLES");
    return vehicles == null
        ? Math.max(1, listing.values().size() / 2)
        : vehicles.positiveWhole("VEHICLES");
  }

  /** By vehicle; empty if the file does not say. */
  private List<Token> column(String key, int count) {
    Token common = file.header(key);
    NodeSection section = file.section(key + "_SECTION");
    if (section == null)
      return common == null ? List.of() : Collections.nCopies(count, NumberStyle.alone(common));
    if (common != null)
      throw common.refuse("there is a " + section.key() + " too. Keep one of the two.");
    List<Token> values = section.values();
    if (values.size() != 2L * count) {
      throw section
          .start()
          .refuse(
              "%s needs a number and a value for each of %s, but has %s values."
                  .formatted(section.key(), Figures.count(count, "vehicle"), values.size()));
    }
    for (int vehicle = 0; vehicle < count; vehicle++) {
      Token number = values.get(2 * vehicle);
      if (number.whole("a vehicle's number") != vehicle + 1)
        throw number.refuse(
            "expected vehicle " + (vehicle + 1) + " here, not " + number.text() + ".");
    }
    return IntStream.range(0, count).mapToObj(vehicle -> values.get(2 * vehicle + 1)).toList();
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
              "node " + value.text() + " is not a depot; the file has " + draft.depotNames() + ".");
      }
    }
  }
}
