package org.wolfepack.io.tables;

import static org.wolfepack.io.columns.FleetColumn.COUNT;
import static org.wolfepack.io.columns.FleetColumn.TYPE;
import static org.wolfepack.io.columns.FleetColumn.VEHICLE_ID;
import static org.wolfepack.io.columns.FleetColumn.VEHICLE_NAME;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.TableColumn;
import org.wolfepack.io.columns.YesNo;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.VehicleType;

/** Says whether each row of a fleet is one vehicle or a type, and what results call it. */
record FleetNames(NamedTable table) {

  /** Takes the count or the id from headings that could mean something else here. */
  void chooseColumns() {
    // "Available" is a count only if it is the only one, and is not a yes or a no in words.
    boolean counted = table.columns.stream().filter(column -> column.fits(COUNT)).count() > 1;
    Predicate<Token> isAnswer = cell -> YesNo.isEither(cell) && !NumberStyle.isNumber(cell);
    table.ruleOut(COUNT, "available", column -> counted || column.any(isAnswer));
    // "Number" may number the vehicles, and "vehicle number" may count them.
    boolean named = table.has(TYPE, VEHICLE_NAME, VEHICLE_ID);
    table.ruleOut(COUNT, "number", column -> !named && numbersTheRows(column));
    Predicate<Token> isSmall = cell -> cell.text().matches("\\d\\d?");
    table.ruleOut(VEHICLE_ID, ".*number", column -> !numbersTheRows(column) && column.all(isSmall));
    table.ruleOut(VEHICLE_ID, column -> !column.isFilled());
    // Beside a count or a type, a driver or a model only describes.
    table.ruleOut(VEHICLE_ID, "driver.*", column -> table.has(COUNT));
    table.ruleOut(VEHICLE_NAME, "model", column -> table.has(TYPE));
  }

  private boolean numbersTheRows(TableColumn column) {
    return table.size() > 1 && SiteLabels.areACount(column.texts());
  }

  /** Gives the rows their names and counts. Plans copy the names that were passed over. */
  void read(List<VehicleRow> rows) {
    boolean counted = table.has(COUNT);
    List<Token> counts = table.numbers(COUNT);
    boolean oneEach = !counted && isOneVehicleEach();
    List<FleetColumn> given = Stream.of(TYPE, VEHICLE_NAME, VEHICLE_ID).filter(table::has).toList();
    FleetColumn naming = naming(given, oneEach);
    for (FleetColumn role : given) {
      refuseRemarks(role);
      table.candidates(role).get(0).copied |= role != naming;
    }
    if (oneEach) refuseRepeatedIds();
    List<Token> names = table.cells(naming);
    List<Token> ids = table.cells(VEHICLE_ID);

    for (int at = 0; at < rows.size(); at++) {
      VehicleRow row = rows.get(at);
      if (!names.get(at).isNothing()) row.name = names.get(at).text();

      if (oneEach) row.count = 1;
      if (counted) row.count = count(counts.get(at), row, !ids.get(at).isNothing());
    }
  }

  private FleetColumn naming(List<FleetColumn> given, boolean oneEach) {
    if (oneEach && table.has(VEHICLE_ID) && !tellsApart(VEHICLE_NAME)) return VEHICLE_ID;
    if (given.isEmpty() || (oneEach && table.has(VEHICLE_NAME))) return VEHICLE_NAME;
    return given.stream().filter(this::tellsApart).findFirst().orElse(given.get(0));
  }

  /** For a fleet with no counts. */
  private boolean isOneVehicleEach() {
    if (table.has(VEHICLE_ID)) return true;
    boolean typed = table.has(TYPE);
    boolean named = table.has(VEHICLE_NAME);
    if (table.isChosen(TYPE)) return false;
    // Nobody lists one type twice over, unless each row is a vehicle.
    if (repeats(row -> Token.texts(table.row(row)))) return true;
    if (typed && !tellsApart(TYPE) && tellsApart(VEHICLE_NAME)) return true;
    if (!named && (typed ? !repeatsAtOneDepot() : table.size() == 1)) return false;
    String doubt =
        "each row could be one vehicle, or a type of which there are any number. Add a column \"count\"";
    if (!named && !typed)
      throw table.refuse(
          "%s, or one headed \"id\" for single vehicles or \"type\" for types.", doubt);
    throw table.refuse(
        "%s, or choose with --column %s for one each or --column %s for any number.",
        doubt,
        Token.typed("vehicle-id=" + table.heading(named ? VEHICLE_NAME : TYPE).text()),
        Token.typed("type=" + table.heading(typed ? TYPE : VEHICLE_NAME).text()));
  }

  private boolean repeatsAtOneDepot() {
    List<List<Token>> keys =
        Stream.of(TYPE, FleetColumn.START, FleetColumn.END).map(table::cells).toList();
    return repeats(row -> keys.stream().map(key -> key.get(row).text()).toList());
  }

  private boolean repeats(IntFunction<List<String>> key) {
    return IntStream.range(0, table.size()).mapToObj(key).distinct().count() < table.size();
  }

  private boolean tellsApart(FleetColumn role) {
    return table.has(role) && Set.copyOf(Token.texts(table.cells(role))).size() == table.size();
  }

  private static int count(Token cell, VehicleRow row, boolean identified) {
    String what = row.its("count");
    if (cell.isEmpty() && identified) return 1;
    if (FleetReader.limit(cell, what) == null) return VehicleType.UNLIMITED;
    int count = cell.whole(what);
    if (count < 0) throw cell.refuse(what + " is negative: " + cell.text() + ".");
    return count;
  }

  /** A vehicle drives one route, so a second row for it would add a vehicle that is not there. */
  private void refuseRepeatedIds() {
    if (table.isChosen(VEHICLE_ID)) return;
    Map<String, Token> seen = new HashMap<>();
    for (Token id : table.cells(VEHICLE_ID)) {
      Token earlier = id.isNothing() ? null : seen.putIfAbsent(id.text(), id);
      if (earlier != null)
        throw id.refuse(
            "%s is repeated; it is also on line %s. A vehicle drives one route, so keep one row or give each its own id.",
            id, earlier.line());
    }
  }

  /** With blanks for no limits, a total or a footnote would pass for the best vehicle of all. */
  private void refuseRemarks(FleetColumn role) {
    List<Token> names = table.cells(role);
    for (int row = 1; row < names.size(); row++) {
      Token name = names.get(row);
      if (CustomerReader.TOTAL.matcher(Headings.words(name.text())).matches())
        throw name.refuse("this row looks like the total of those above. Remove it.");
      if (!name.isEmpty() && filledCells(row) == 1 && filledCells(0) > 1)
        throw name.refuse(
            "%s could be a remark or a vehicle with no limits. Remove it, or give it a count or a capacity.",
            name);
    }
  }

  private long filledCells(int row) {
    return table.row(row).stream().filter(cell -> !cell.isEmpty()).count();
  }
}
