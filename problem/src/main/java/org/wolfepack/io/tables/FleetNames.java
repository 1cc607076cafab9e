package org.wolfepack.io.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.YesNo;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.VehicleType;

/** Says whether each row of a fleet is one vehicle or a type, and what results call it. */
record FleetNames(NamedTable table) {
  private static final List<FleetColumn> NAMING =
      List.of(FleetColumn.TYPE, FleetColumn.VEHICLE_NAME, FleetColumn.VEHICLE_ID);

  /** Takes the count or the id from headings that could mean something else here. */
  void chooseColumns() {
    // "Available" is a count only if it is the only one, and is not a yes or a no in words.
    boolean counted =
        IntStream.range(0, table.header().size())
                .filter(column -> FleetColumn.COUNT.fits(table.words(column)))
                .count()
            > 1;
    table.ruleOut(
        FleetColumn.COUNT,
        column ->
            table.words(column).equals("available")
                && (counted
                    || table.cellsAt(column).stream()
                        .anyMatch(cell -> YesNo.isEither(cell) && !NumberStyle.isNumber(cell))));
    // "Number" may number the vehicles, and "vehicle number" may count them.
    table.ruleOut(
        FleetColumn.COUNT,
        column ->
            table.words(column).equals("number")
                && NAMING.stream().noneMatch(table::has)
                && numbersTheRows(column));
    table.ruleOut(
        FleetColumn.VEHICLE_ID,
        column ->
            table.words(column).endsWith("number")
                && !numbersTheRows(column)
                && table.cellsAt(column).stream().allMatch(cell -> cell.text().matches("\\d\\d?")));
    table.ruleOut(FleetColumn.VEHICLE_ID, column -> !table.isFilled(column));
    // Beside a count or a type, a driver or a model only describes.
    table.ruleOut(
        FleetColumn.VEHICLE_ID,
        column -> table.words(column).startsWith("driver") && table.has(FleetColumn.COUNT));
    table.ruleOut(
        FleetColumn.VEHICLE_NAME,
        column -> table.words(column).equals("model") && table.has(FleetColumn.TYPE));
  }

  private boolean numbersTheRows(int column) {
    return table.size() > 1 && SiteLabels.areACount(texts(table.cellsAt(column)));
  }

  /** Gives the rows their names and counts. Returns the columns of names that were passed over. */
  List<Integer> read(List<VehicleRow> rows) {
    List<Token> counts =
        table.has(FleetColumn.COUNT) ? table.numbers(FleetColumn.COUNT) : List.of();
    boolean oneEach = counts.isEmpty() && isOneVehicleEach();
    List<FleetColumn> given = NAMING.stream().filter(table::has).toList();
    Optional<FleetColumn> naming =
        given.stream().filter(this::tellsApart).findFirst().or(() -> given.stream().findFirst());
    if (oneEach && table.has(FleetColumn.VEHICLE_ID) && !tellsApart(FleetColumn.VEHICLE_NAME))
      naming = Optional.of(FleetColumn.VEHICLE_ID);
    else if (oneEach && table.has(FleetColumn.VEHICLE_NAME))
      naming = Optional.of(FleetColumn.VEHICLE_NAME);

    List<Token> names = naming.map(table::cells).orElse(List.of());
    given.forEach(this::refuseRemarks);
    List<Token> ids = table.cellsOrBlanks(FleetColumn.VEHICLE_ID);
    if (oneEach) refuseRepeatedIds();
    for (int at = 0; at < rows.size(); at++) {
      VehicleRow row = rows.get(at);
      if (!names.isEmpty() && !names.get(at).isNothing()) row.name = names.get(at).text();
      if (oneEach) row.count = 1;
      if (!counts.isEmpty()) row.count = count(counts.get(at), row, !ids.get(at).isNothing());
    }
    FleetColumn shown = naming.orElse(null);
    return given.stream()
        .filter(role -> role != shown)
        .map(role -> table.candidates(role).get(0))
        .toList();
  }

  /** For a fleet with no counts. */
  private boolean isOneVehicleEach() {
    if (table.has(FleetColumn.VEHICLE_ID)) return true;
    boolean typed = table.has(FleetColumn.TYPE);
    boolean named = table.has(FleetColumn.VEHICLE_NAME);
    if (table.isChosen(FleetColumn.TYPE)) return false;
    // Nobody lists one type twice over, unless each row is a vehicle.
    if (IntStream.range(0, table.size()).mapToObj(table::texts).distinct().count() < table.size())
      return true;
    if (typed && !tellsApart(FleetColumn.TYPE) && tellsApart(FleetColumn.VEHICLE_NAME)) return true;
    if (!named && (typed ? !repeatsAtOneDepot() : table.size() == 1)) return false;
    String heading =
        Stream.of(FleetColumn.VEHICLE_NAME, FleetColumn.TYPE)
            .filter(table::has)
            .map(role -> table.heading(role).text())
            .findFirst()
            .orElse("");
    throw table
        .place()
        .refuse(
            "each row could be one vehicle, or a type of which there are any number. Add a column \"count\""
                + (heading.isEmpty()
                    ? ", or one headed \"id\" for single vehicles or \"type\" for types."
                    : ", or choose with --column %s for one each or --column %s for any number."
                        .formatted(
                            Token.typed("vehicle-id=" + heading),
                            Token.typed(
                                "type="
                                    + (typed
                                        ? table.heading(FleetColumn.TYPE).text()
                                        : heading)))));
  }

  private boolean repeatsAtOneDepot() {
    List<List<String>> keys =
        Stream.of(FleetColumn.TYPE, FleetColumn.START, FleetColumn.END)
            .filter(table::has)
            .map(role -> texts(table.cells(role)))
            .toList();
    return IntStream.range(0, table.size())
            .mapToObj(row -> keys.stream().map(key -> key.get(row)).toList())
            .distinct()
            .count()
        < table.size();
  }

  private boolean tellsApart(FleetColumn role) {
    return table.has(role) && Set.copyOf(texts(table.cells(role))).size() == table.size();
  }

  private static int count(Token cell, VehicleRow row, boolean identified) {
    String what = row.its("count");
    if (cell.text().isEmpty() && identified) return 1;
    if (FleetReader.setsNoLimit(cell, what)) return VehicleType.UNLIMITED;
    int count = cell.whole(what);
    if (count < 0) throw cell.refuse(what + " is negative: " + cell.text() + ".");
    return count;
  }

  /** A vehicle drives one route, so a second row for it would add a vehicle that is not there. */
  private void refuseRepeatedIds() {
    if (table.isChosen(FleetColumn.VEHICLE_ID)) return;
    Map<String, Token> seen = new HashMap<>();
    for (Token id : table.cells(FleetColumn.VEHICLE_ID)) {
      Token earlier = id.isNothing() ? null : seen.putIfAbsent(id.text(), id);
      if (earlier != null)
        throw id.refuse(
            "%s is repeated; it is also on line %s. A vehicle drives one route, so keep one row or give each its own id."
                .formatted(id.quoted(), earlier.line()));
    }
  }

  /** With blanks for no limits, a total or a footnote would pass for the best vehicle of all. */
  private void refuseRemarks(FleetColumn role) {
    List<Token> names = table.cells(role);
    for (int row = 1; row < names.size(); row++) {
      Token name = names.get(row);
      if (CustomerReader.TOTAL.matcher(Headings.words(name.text())).matches())
        throw name.refuse("this row looks like the total of those above. Remove it.");
      if (!name.text().isEmpty() && table.filledCells(row) == 1 && table.filledCells(0) > 1)
        throw name.refuse(
            name.quoted()
                + " could be a remark or a vehicle with no limits. Remove it, or give it a count or a capacity.");
    }
  }

  private static List<String> texts(List<Token> cells) {
    return cells.stream().map(Token::text).toList();
  }
}
