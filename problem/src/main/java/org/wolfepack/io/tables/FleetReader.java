package org.wolfepack.io.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.draft.TimeCells;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.VehicleType;

/** The meaning of a table of vehicle types. */
final class FleetReader {
  private static final int MAX_ROWS = 5000;
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Headings of limits and costs that would be lost if they were not read. */
  private static final Pattern CONSTRAINT =
      Pattern.compile(
          "\\b(max\\w*|min|minimum|limit|capacity|costs?|speed|shift|overtime|reloads?|trips|windows?|volume|vehicles|size|skills?|hours|open|cap|pallets|kg|tonnes?)\\b");

  private final NamedTable table;

  FleetReader(TextFile text, ColumnChoices choices, TimeCells times) {
    table =
        new NamedTable(
            text, List.of(FleetColumn.values()), choices, MAX_ROWS, "type,count,capacity");
    // "Capacity (m3)" beside "Capacity (kg)" is the volume.
    List<Integer> capacities = table.candidates(FleetColumn.CAPACITY);
    for (int column : capacities) {
      if (capacities.size() > 1
          && Headings.withUnit(table.header().get(column).text()).matches(".* (m3|cbm)"))
        table.readAs(column, "volume");
    }
    if (Stream.of(FleetColumn.values()).noneMatch(table::has)) table.required(FleetColumn.CAPACITY);
    times.notice(numbers(FleetColumn.READY));
    times.notice(numbers(FleetColumn.DUE));
  }

  boolean isChosen(FleetColumn column) {
    return table.isChosen(column);
  }

  /**
   * Refuses a rate or a range whose heading names another unit than the distances are known to
   * have.
   */
  void requireUnitsOf(Distances distances) {
    String origin = distances.origin();
    String others =
        origin.contains("kilometres")
            ? "|mi|miles?|m"
            : origin.contains("metres") ? "|mi|miles?|km" : "";
    for (FleetColumn column : List.of(FleetColumn.DISTANCE_COST, FleetColumn.MAX_DISTANCE)) {
      if (!limits(column)) continue;
      Token heading = table.heading(column);
      if (Headings.withUnit(heading.text()).matches("(.* )?(h|hr|hours?" + others + ")( .*)?"))
        throw heading.refuse(
            "%s is not in the unit of the distances, which are %s. Convert it and head it %s, or remove it."
                .formatted(heading.quoted(), origin, column.key()));
    }
  }

  boolean limits(FleetColumn column) {
    return table.candidates(column).stream().anyMatch(table::isFilled);
  }

  /** What it calls depots, which helps to find them among the stops. */
  List<Token> depotsNamed() {
    return Stream.of(FleetColumn.START, FleetColumn.END)
        .flatMap(column -> table.cells(column).stream())
        .filter(cell -> !cell.isNothing())
        .toList();
  }

  /** Replaces the draft's vehicles. */
  void read(Draft draft) {
    SiteLabels sites = new SiteLabels(draft.places());
    List<VehicleRow> rows =
        IntStream.range(0, table.size())
            .mapToObj(row -> new VehicleRow(table.row(row), String.valueOf(row + 1), -1))
            .toList();
    each(table.cells(FleetColumn.TYPE), rows, (row, cell) -> row.name = cell.text());
    refuseRemarks();
    each(
        numbers(FleetColumn.COUNT),
        rows,
        (row, cell) -> row.count = count(cell, what("count", row)));
    each(numbers(FleetColumn.CAPACITY), rows, (row, cell) -> row.capacity = cell);
    each(numbers(FleetColumn.VOLUME), rows, (row, cell) -> row.volume = cell);
    each(
        costs(FleetColumn.FIXED_COST),
        rows,
        (row, cell) -> row.fixedCost = cell.nonNegative(what("fixed cost", row)));
    each(
        costs(FleetColumn.DISTANCE_COST),
        rows,
        (row, cell) -> row.distanceCost = cell.nonNegative(what("distance cost", row)));
    each(
        numbers(FleetColumn.MAX_DISTANCE),
        rows,
        (row, cell) -> row.maxDistance = cell.nonNegative(what("longest distance", row)));
    each(
        table.cells(FleetColumn.SKILLS), rows, (row, cell) -> row.skills = VehicleRow.skills(cell));
    each(
        table.cells(FleetColumn.START), rows, (row, cell) -> row.start = depot(cell, sites, draft));
    for (VehicleRow row : rows) {
      if (row.start < 0 && draft.depots.size() > 1)
        throw row.place.refuse(
            "%s is missing, and there are several depots: %s."
                .formatted(what("start", row), draft.depotNames()));
      if (row.start < 0) row.start = draft.depots.get(0);
      row.end = row.start;
    }
    each(
        table.cells(FleetColumn.END),
        rows,
        (row, cell) ->
            row.end = isOpen(cell, sites, draft) ? VehicleType.OPEN : depot(cell, sites, draft));
    readTimes(rows, draft.timeCells);
    refuseConstraints();
    if (limits(FleetColumn.CAPACITY)) draft.capacityHeading = table.heading(FleetColumn.CAPACITY);
    else if (draft.demandHeading != null
        && !table.unused().isEmpty()
        && !limits(FleetColumn.VOLUME))
      draft.warnings.add(
          "The fleet has no capacity column. If it should have, name it with --column capacity=HEADER.");
    draft.vehicles = rows;
    draft.fleet = Fleet.free("the counts in " + table.place().file().getFileName());
    draft.remarks.addAll(table.remarks("Columns of the fleet"));
  }

  /** With blanks for no limits, a total or a footnote would pass for the best vehicle of all. */
  private void refuseRemarks() {
    List<Token> names = table.cells(FleetColumn.TYPE);
    for (int row = 0; row < names.size(); row++) {
      Token name = names.get(row);
      if (row > 0 && CustomerReader.TOTAL.matcher(Headings.words(name.text())).matches())
        throw name.refuse("this row looks like the total of those above. Remove it.");
      if (row > 0 && table.filledCells(row) == 1 && table.filledCells(0) > 1)
        throw name.refuse(
            name.quoted()
                + " could be a remark or a vehicle with no limits. Remove it, or give it a count or a capacity.");
    }
  }

  /** A cost, unlike a limit, cannot be infinite. */
  private List<Token> costs(FleetColumn column) {
    List<Token> cells = numbers(column);
    for (Token cell : cells) {
      if (!cell.isNothing()) cell.nonNegative("the " + column.label());
    }
    return cells;
  }

  private void readTimes(List<VehicleRow> rows, TimeCells times) {
    List<Token> opens = numbers(FleetColumn.READY);
    List<Token> closes = numbers(FleetColumn.DUE);

    each(
        opens,
        rows,
        (row, cell) ->
            row.ready =
                times.moment(cell, table.heading(FleetColumn.READY), what("ready time", row), 0));
    each(
        closes,
        rows,
        (row, cell) ->
            row.due =
                times.moment(cell, table.heading(FleetColumn.DUE), what("due time", row), NONE));
    each(
        numbers(FleetColumn.MAX_DURATION),
        rows,
        (row, cell) ->
            row.maxDuration =
                times.length(
                    cell,
                    table.heading(FleetColumn.MAX_DURATION),
                    what("longest duration", row),
                    NONE));
    for (int at = 0; at < Math.min(opens.size(), closes.size()); at++)
      TimeCells.requireOrder(
          rows.get(at).ready,
          rows.get(at).due,
          opens.get(at),
          closes.get(at),
          what("shift", rows.get(at)));
  }

  private List<Token> numbers(FleetColumn column) {
    return table.has(column) ? table.numbers(column) : List.of();
  }

  /** Applies the cells of a column that say something. */
  private static void each(
      List<Token> cells, List<VehicleRow> rows, BiConsumer<VehicleRow, Token> apply) {
    for (int row = 0; row < cells.size(); row++) {
      if (!TimeCells.isUnset(cells.get(row))) apply.accept(rows.get(row), cells.get(row));
    }
  }

  private static int count(Token cell, String what) {
    int count = cell.whole(what);
    if (count < 0) throw cell.refuse(what + " is negative: " + cell.text() + ".");
    return count;
  }

  private static boolean isOpen(Token cell, SiteLabels sites, Draft draft) {
    if (!cell.text().equalsIgnoreCase("open")) return false;
    if (draft.depots.contains(sites.site(cell)))
      throw cell.refuse(
          cell.quoted() + " could be an open route or the depot of that name. Rename the depot.");
    return true;
  }

  private static int depot(Token cell, SiteLabels sites, Draft draft) {
    int site = sites.site(cell);
    if (draft.depots.contains(site)) return site;
    throw cell.refuse(
        "%s is not a depot; the stops have %s.%s"
            .formatted(
                cell.quoted(),
                draft.depotNames(),
                TimeCells.isClock(cell) ? " For a shift, name the columns ready and due." : ""));
  }

  private void refuseConstraints() {
    for (int column : table.unused()) {
      String subject = "the column " + table.header().get(column).quoted();
      Optional<String> feature = Unsupported.feature(table.words(column));
      if (feature.isPresent())
        throw table
            .place()
            .refuse(Unsupported.asksFor(subject, feature.get()) + " Remove it to solve without.");
      if (CONSTRAINT.matcher(table.words(column)).find())
        throw table
            .place()
            .refuse(
                subject
                    + " looks like a limit or a cost that Wolfepack does not know. Give it a role with --column ROLE=HEADER, or remove it.");
    }
  }

  private static String what(String value, VehicleRow row) {
    return "the " + value + " of vehicle " + Figures.id(row.name);
  }
}
