package org.wolfepack.io.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.Quantities;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Skills;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeCell;
import org.wolfepack.io.time.TimeSpan;
import org.wolfepack.io.time.Window;
import org.wolfepack.problem.Fleet;

/** The meaning of a table of vehicles, or of their types. */
final class FleetReader {
  private static final int MAX_ROWS = 5000;
  private static final String PERIODS = "(week|month|year)(ly)?|annual";
  private static final Pattern UNKNOWN = Pattern.compile("(?i)n/?a|nan|null");

  final NamedTable table;
  private final List<VehicleRow> rows;

  /** The columns of ids, names and types by which results do not call the vehicles. */
  private List<Integer> otherNames = List.of();

  FleetReader(TextFile text, ColumnChoices choices) {
    NamedTable all =
        new NamedTable(
            text, List.of(FleetColumn.values()), choices, MAX_ROWS, "type,count,capacity");
    table = all.keeping(all.selection().passing());
    // "Capacity (m3)" beside "Capacity (kg)" is the volume.
    List<Integer> capacities = table.candidates(FleetColumn.CAPACITY);
    for (int column : capacities) {
      if (capacities.size() > 1
          && Headings.withUnit(table.header().get(column).text()).matches(".* (m3|cbm)"))
        table.readAs(column, "volume");
    }
    if (Stream.of(FleetColumn.values()).noneMatch(table::has)) table.required(FleetColumn.CAPACITY);
    ruleOutQualified(FleetColumn.FIXED_COST, "h|hr|hour(ly)?|km|mile|" + PERIODS);
    ruleOutQualified(FleetColumn.MAX_DURATION, "driv\\w+|" + PERIODS);
    new FleetDepots(table).chooseColumns();
    new FleetNames(table).chooseColumns();
    rows =
        IntStream.range(0, table.size())
            .mapToObj(row -> new VehicleRow(table.row(row), String.valueOf(table.number(row)), -1))
            .toList();
  }

  /** Brackets can make a heading mean something else, as in "fixed cost (per month)". */
  private void ruleOutQualified(FleetColumn role, String words) {
    table.ruleOut(
        role,
        column ->
            Headings.withUnit(table.header().get(column).text())
                .matches(".* (" + words + ")( .*)?"));
  }

  List<Token> depotsNamed() {
    return new FleetDepots(table).named();
  }

  /** The cells by which a stop might refer to vehicles. */
  Stream<Token> names() {
    return IntStream.range(0, table.header().size())
        .filter(
            column ->
                Stream.of(
                        FleetColumn.TYPE,
                        FleetColumn.VEHICLE_NAME,
                        FleetColumn.VEHICLE_ID,
                        FleetColumn.SKILLS)
                    .anyMatch(
                        role -> role.fits(table.words(column)) || table.roleOf(column) == role))
        .boxed()
        .flatMap(column -> table.cellsAt(column).stream());
  }

  /** Notes the role of each column, so that those without one are known before any is read. */
  void claimColumns() {
    Stream.of(FleetColumn.values()).forEach(table::cells);
  }

  List<Integer> otherNames() {
    return otherNames;
  }

  /** Replaces the draft's vehicles. Its distances must be known. */
  void read(Draft draft, Skills skills) {
    otherNames = new FleetNames(table).read(rows);
    Quantities load = Quantities.of(table, FleetColumn.CAPACITY);
    Quantities room = Quantities.of(table, FleetColumn.VOLUME);
    List<Token> capacities = load.numbers();
    List<Token> volumes = room.numbers();
    List<Token> fixedCosts = Quantities.of(table, FleetColumn.FIXED_COST).numbers();
    List<Token> equipment = table.cellsOrBlanks(FleetColumn.SKILLS);
    for (int at = 0; at < rows.size(); at++) {
      VehicleRow row = rows.get(at);
      if (!setsNoLimit(capacities.get(at), row.its("capacity"))) row.capacity = capacities.get(at);
      if (!setsNoLimit(volumes.get(at), row.its("volume"))) row.volume = volumes.get(at);
      row.fixedCost = cost(fixedCosts.get(at), row.its("fixed cost"), 0);
      row.skills = skills.of(equipment.get(at));
    }
    new FleetDistances(table, draft).read(rows);
    new FleetDepots(table).read(rows, draft);
    gatherTimes(draft);
    if (table.isFilled(FleetColumn.CAPACITY)) draft.capacityHeading = load.unit();
    if (table.isFilled(FleetColumn.VOLUME)) draft.roomHeading = room.unit();
    draft.vehicles = rows;
    draft.fleet = Fleet.free("the counts in " + table.place().file().getFileName());
  }

  /** Whether a cell says that there is no limit. One that says that it is unknown is refused. */
  static boolean setsNoLimit(Token cell, String what) {
    if (UNKNOWN.matcher(cell.text()).matches())
      throw cell.refuse(
          "%s is %s, which could mean unknown or no limit. Give a number, or write unlimited."
              .formatted(what, cell.quoted()));
    return TimeCell.isUnset(cell);
  }

  /** Only an empty cell has a default, since a mark such as n/a may stand for an unknown cost. */
  static double cost(Token cell, String what, double blank) {
    if (cell.text().isEmpty()) return blank;
    if (cell.isNothing())
      throw cell.refuse(
          "%s is %s, which is not a number. Write the cost, or 0 if there is none."
              .formatted(what, cell.quoted()));
    return cell.nonNegative(what);
  }

  private void gatherTimes(Draft draft) {
    List<Token> opens = table.numbersOrBlanks(FleetColumn.READY);
    List<Token> closes = table.numbersOrBlanks(FleetColumn.DUE);
    List<Token> longest = table.numbersOrBlanks(FleetColumn.MAX_DURATION);
    Token opensHeading = table.headingOrBlank(FleetColumn.READY);
    Token closesHeading = table.headingOrBlank(FleetColumn.DUE);
    Token longestHeading = table.headingOrBlank(FleetColumn.MAX_DURATION);
    for (int at = 0; at < rows.size(); at++) {
      VehicleRow row = rows.get(at);
      draft.windows.add(
          new Window(
              Window.Owner.VEHICLE,
              new TimeCell(opens.get(at), opensHeading, row.its("ready time")),
              new TimeCell(closes.get(at), closesHeading, row.its("due time")),
              row.its("shift"),
              (ready, due) -> {
                row.ready = ready;
                row.due = due;
              }));
      draft.spans.add(
          new TimeSpan(
              TimeSpan.Purpose.LONGEST_ROUTE,
              new TimeCell(longest.get(at), longestHeading, row.its("longest duration")),
              length -> row.maxDuration = length));
    }
  }
}
