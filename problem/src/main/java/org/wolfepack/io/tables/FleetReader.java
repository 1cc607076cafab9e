package org.wolfepack.io.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.Qualifiers;
import org.wolfepack.io.columns.Quantities;
import org.wolfepack.io.columns.TableColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Skills;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeCell;
import org.wolfepack.io.time.Timetable;
import org.wolfepack.io.time.Window;
import org.wolfepack.problem.Fleet;

/** The meaning of a table of vehicles, or of their types. */
final class FleetReader {
  private static final int MAX_ROWS = 5000;

  private static final Pattern UNKNOWN = Pattern.compile("(?i)n/?a|nan|null");

  private static final List<FleetColumn> NAMING =
      List.of(
          FleetColumn.TYPE, FleetColumn.VEHICLE_NAME, FleetColumn.VEHICLE_ID, FleetColumn.SKILLS);

  final NamedTable table;
  final FleetDepots depots;

  FleetReader(TextFile text, ColumnChoices choices) {
    table = new NamedTable(text, FleetColumn.values(), choices, MAX_ROWS, "type,count,capacity");
    table.keep(table.passing);
    // "Capacity (m3)" beside "Capacity (kg)" is the volume.
    List<TableColumn> capacities = table.candidates(FleetColumn.CAPACITY);
    for (TableColumn column : capacities) {
      if (capacities.size() > 1 && Headings.withUnit(column.heading.text()).matches(".* (m3|cbm)"))
        column.words = "volume";
    }
    if (!table.has(FleetColumn.values())) table.require(FleetColumn.CAPACITY);
    Qualifiers.ruleOut(table, Stream.of(FleetColumn.values()));
    depots = new FleetDepots(table);
    depots.chooseColumns();
    new FleetNames(table).chooseColumns();
  }

  /** As words, those by which a stop might refer to vehicles. */
  Stream<String> names() {
    return table.columns.stream()
        .filter(
            column -> NAMING.stream().anyMatch(role -> column.fits(role) || column.role == role))
        .flatMap(column -> column.texts().stream())
        .flatMap(text -> Stream.of(text.split("[,;]")))
        .map(Headings::words);
  }

  /**
   * Replaces the draft's vehicles. Its distances must be known. {@code needs} are the stops'
   * skills.
   */
  void read(Draft draft, List<Token> needs) {
    List<Token> equipment = table.cells(FleetColumn.SKILLS);
    Skills skills = Skills.asWrittenIn(Stream.concat(needs.stream(), equipment.stream()));
    if (!needs.isEmpty()) draft.skills = needs.stream().map(skills::of).toList();
    List<VehicleRow> rows =
        IntStream.range(0, table.size())
            .mapToObj(row -> new VehicleRow(table.row(row).get(0), table.number(row), -1))
            .toList();
    new FleetNames(table).read(rows);
    Quantities load = Quantities.of(table, FleetColumn.CAPACITY);
    Quantities room = Quantities.of(table, FleetColumn.VOLUME);
    List<Token> hourlyCosts = Quantities.of(table, FleetColumn.HOURLY_COST).numbers();
    List<Token> mostStops = table.numbers(FleetColumn.MAX_STOPS);
    List<Token> fixedCosts = Quantities.of(table, FleetColumn.FIXED_COST).numbers();
    for (int at = 0; at < rows.size(); at++) {
      VehicleRow row = rows.get(at);
      row.capacity = limit(load.numbers().get(at), row.its("capacity"));
      row.volume = limit(room.numbers().get(at), row.its("volume"));
      row.fixedCost = cost(fixedCosts.get(at), row.its("fixed cost"), 0);
      row.hourlyCost = cost(hourlyCosts.get(at), row.its("hourly cost"), 0);
      Token stops = limit(mostStops.get(at), row.its("limit on stops"));
      if (stops != null) row.maxStops = stops.positiveWhole(row.its("limit on stops"));
      row.skills = skills.of(equipment.get(at));
    }
    new FleetDistances(table, draft).read(rows);
    depots.read(rows, draft);
    gatherTimes(rows, draft.timetable);
    if (table.isFilled(FleetColumn.CAPACITY)) draft.capacityHeading = load.unit();
    if (table.isFilled(FleetColumn.VOLUME)) draft.roomHeading = room.unit();
    draft.vehicles = rows;
    draft.fleet = Fleet.free("the counts in " + table.header.get(0).file().getFileName());
  }

  /** Null if a cell says that there is no limit. One that says that it is unknown is refused. */
  static @Nullable Token limit(Token cell, String what) {
    if (UNKNOWN.matcher(cell.text()).matches())
      throw cell.refuse(
          "%s is %s, which could mean unknown or no limit. Give a number, or write unlimited.",
          what, cell);
    return TimeCell.isUnset(cell) ? null : cell;
  }

  /** Only an empty cell has a default, since a mark such as n/a may stand for an unknown cost. */
  static double cost(Token cell, String what, double blank) {
    if (cell.isEmpty()) return blank;
    if (cell.isNothing())
      throw cell.refuse(
          "%s is %s, which is not a number. Write the cost, or 0 if there is none.", what, cell);
    return cell.nonNegative(what);
  }

  private void gatherTimes(List<VehicleRow> rows, Timetable timetable) {
    TimeColumn opens = TimeColumn.of(table, FleetColumn.READY);
    TimeColumn closes = TimeColumn.of(table, FleetColumn.DUE);
    TimeColumn driving = TimeColumn.of(table, FleetColumn.MAX_DRIVING);
    TimeColumn longest = TimeColumn.of(table, FleetColumn.MAX_DURATION);
    for (int at = 0; at < rows.size(); at++) {
      VehicleRow row = rows.get(at);
      TimeCell from = opens.at(at, row.its("ready time"));
      TimeCell until = closes.at(at, row.its("due time"));
      row.hours = timetable.window(Window.Owner.VEHICLE, from, until, row.its("shift"));
      timetable.addLongestRoute(
          longest.at(at, row.its("longest duration")), length -> row.maxDuration = length);
      timetable.addLongestRoute(
          driving.at(at, row.its("longest driving time")), length -> row.maxDriving = length);
    }
  }
}
