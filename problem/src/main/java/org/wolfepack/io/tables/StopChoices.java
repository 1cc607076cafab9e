package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.Quantities;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Token;

/** Which stops of a table may be left out, and which vehicles may serve them. */
record StopChoices(NamedTable table, Draft draft) {
  private static final Pattern ANY_VEHICLE = Pattern.compile("any|all");

  void read(boolean servesMost, boolean hasFleet) {
    readPenalties();
    if (!servesMost)
      table.ruleOut(
          StopColumn.PRIORITY, column -> !column.all(cell -> cell.isNothing() || cell.isNumber()));
    if (table.isFilled(StopColumn.PRIORITY)) readPriorities(servesMost);
    if (!hasFleet) table.ruleOut(StopColumn.VEHICLE, column -> true);
    if (!hasFleet && table.isChosen(StopColumn.VEHICLE))
      throw table.refuse("--column vehicle needs the vehicles in a table. Add --fleet.");
    table.cells(StopColumn.VEHICLE);
  }

  private List<Integer> customers() {
    return table.rowsWhere(row -> !draft.depots.contains(row));
  }

  private void readPenalties() {
    List<Token> cells = Quantities.of(table, StopColumn.PENALTY).numbers();
    for (int row : customers()) {
      Token cell = cells.get(row);
      if (cell.isEmpty() || cell.text().matches("(?i)inf|infinity|∞")) continue;
      String what = "the penalty of " + draft.id(row);
      if (cell.isNothing())
        throw cell.refuse(
            "%s is %s. Write 0 if it is free to leave out, or nothing if it must be served.",
            what, cell);
      draft.penalties[row] = cell.nonNegative(what);
    }
  }

  private void readPriorities(boolean servesMost) {
    List<Token> cells = table.numbers(StopColumn.PRIORITY);
    table.candidates(StopColumn.PRIORITY).get(0).copied = true;
    if (!servesMost) {
      draft.remarks.add("Priorities: no effect without --serve-most");
      return;
    }
    draft.remarks.add("Priorities: a larger number counts for more");
    for (int row : customers()) {
      Token cell = cells.get(row);
      if (cell.isNothing()) continue;
      String what = "the priority of " + draft.id(row);
      if (!cell.isNumber() || cell.whole(what) < 0)
        throw cell.refuse(
            "%s is %s. Priorities add up, so write whole numbers from 0, the largest for the most urgent.",
            what, cell);
      draft.priorities[row] = cell.whole(what);
    }
  }

  /** Call once the draft has its vehicles. */
  void readTies() {
    if (!table.isFilled(StopColumn.VEHICLE)) return;
    Map<String, List<VehicleRow>> byName = new LinkedHashMap<>();
    for (VehicleRow vehicle : draft.vehicles) {
      for (String name : vehicle.aliases.isEmpty() ? List.of(vehicle.name) : vehicle.aliases)
        byName.computeIfAbsent(fold(name), added -> new ArrayList<>()).add(vehicle);
    }
    List<Token> cells = table.cells(StopColumn.VEHICLE);
    draft.ties =
        IntStream.range(0, table.size())
            .mapToObj(
                row ->
                    draft.depots.contains(row)
                        ? List.<VehicleRow>of()
                        : named(cells.get(row), row, byName))
            .toList();
  }

  private List<VehicleRow> named(Token cell, int row, Map<String, List<VehicleRow>> byName) {
    String whole = fold(cell.text());
    if (byName.containsKey(whole)) return byName.get(whole);
    if (cell.isNothing() || ANY_VEHICLE.matcher(whole).matches()) return List.of();
    List<VehicleRow> vehicles = new ArrayList<>();
    for (String name : cell.text().split("\\s*[,;|/\\n]\\s*| or ", -1)) {
      if (name.isEmpty()) continue;
      List<VehicleRow> found = byName.get(fold(name));
      if (found == null)
        throw cell.refuse(
            "the vehicle of %s is %s, but the fleet has %s. Correct it, and put commas between several.",
            draft.id(row), Token.quote(name), Token.quote(List.copyOf(byName.keySet())));
      vehicles.addAll(found);
    }
    if (vehicles.isEmpty())
      throw cell.refuse("the vehicle of %s is %s, which names none.", draft.id(row), cell);
    return vehicles;
  }

  /** A spreadsheet or pandas may save the id 7 as 7.0. */
  private static String fold(String name) {
    return name.strip().toLowerCase(Locale.ROOT).replaceFirst("^(\\d+)\\.0$", "$1");
  }
}
