package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;

/** Finds the vehicles that the stops name. An id, a name and a type may be spelt alike. */
final class StopTies {
  private static final Pattern ANY_VEHICLE = Pattern.compile("any|all");

  /** A column of the fleet that names vehicles, and the word for it in the stops' heading. */
  private record NamingColumn(FleetColumn role, String word) {}

  private static final List<NamingColumn> NAMING =
      List.of(
          new NamingColumn(FleetColumn.VEHICLE_ID, "id"),
          new NamingColumn(FleetColumn.VEHICLE_NAME, "name"),
          new NamingColumn(FleetColumn.TYPE, "type"));

  private final NamedTable stops;
  private final Draft draft;

  /** By folded label, and then by the word for its kind. */
  private final Map<String, Map<String, List<VehicleRow>>> byLabel = new LinkedHashMap<>();

  /** What the labels are, such as "type", if the stops' heading says so; else empty. */
  private final String kind;

  /** Call once the draft has the vehicles of {@code fleet}. */
  StopTies(NamedTable stops, NamedTable fleet, Draft draft) {
    this.stops = stops;
    this.draft = draft;
    String heading = Headings.withUnit(stops.heading(StopColumn.VEHICLE).text());
    List<NamingColumn> given = NAMING.stream().filter(naming -> fleet.has(naming.role)).toList();
    List<NamingColumn> meant =
        given.stream().filter(naming -> Headings.mention(heading, naming.word + "s?")).toList();
    kind = meant.size() == 1 ? meant.get(0).word : "";
    Set<VehicleRow> unlabelled = new LinkedHashSet<>(draft.vehicles);
    for (NamingColumn naming : meant.isEmpty() ? given : meant) {
      List<Token> labels = fleet.cells(naming.role);
      for (int row = 0; row < labels.size(); row++) {
        if (labels.get(row).isNothing()) continue;
        add(labels.get(row).text(), naming.word, draft.vehicles.get(row));
        unlabelled.remove(draft.vehicles.get(row));
      }
    }
    if (meant.isEmpty()) unlabelled.forEach(vehicle -> add(vehicle.name, "row", vehicle));
  }

  private void add(String label, String word, VehicleRow vehicle) {
    byLabel
        .computeIfAbsent(fold(label), added -> new LinkedHashMap<>())
        .computeIfAbsent(word, added -> new ArrayList<>())
        .add(vehicle);
  }

  void read() {
    List<Token> cells = stops.cells(StopColumn.VEHICLE);
    draft.ties =
        IntStream.range(0, stops.size())
            .mapToObj(
                row ->
                    draft.depots.contains(row) ? List.<VehicleRow>of() : named(cells.get(row), row))
            .toList();
  }

  private List<VehicleRow> named(Token cell, int row) {
    String whole = fold(cell.text());
    if (byLabel.containsKey(whole)) return labelled(cell, row);
    if (cell.isNothing() || ANY_VEHICLE.matcher(whole).matches()) return List.of();
    List<VehicleRow> vehicles = new ArrayList<>();
    for (String label : cell.text().split("\\s*[,;|/\\n]\\s*| or ", -1)) {
      if (!label.isEmpty()) vehicles.addAll(labelled(cell.with(label), row));
    }
    if (vehicles.isEmpty())
      throw cell.refuse("the vehicle of %s is %s, which names none.", draft.id(row), cell);
    return vehicles;
  }

  private List<VehicleRow> labelled(Token label, int row) {
    Map<String, List<VehicleRow>> byKind = byLabel.get(fold(label.text()));
    if (byKind == null)
      throw label.refuse(
          "the %s of %s is %s, but the fleet has %s. Correct it, and put commas between several.",
          ("vehicle " + kind).strip(),
          draft.id(row),
          label,
          Token.quote(List.copyOf(byLabel.keySet())));
    if (Set.copyOf(byKind.values()).size() > 1)
      throw label.refuse(
          "the vehicle of %s is %s, which is the %s of different vehicles. Head the column \"vehicle id\", \"vehicle name\" or \"vehicle type\".",
          draft.id(row), label, String.join(" and the ", byKind.keySet()));
    return byKind.values().iterator().next();
  }

  /** A spreadsheet or pandas may save the id 7 as 7.0. */
  private static String fold(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replaceFirst("^(\\d+)\\.0$", "$1");
  }
}
