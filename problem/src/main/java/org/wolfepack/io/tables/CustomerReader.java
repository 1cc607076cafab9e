package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.ColumnRole;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Fleet;

/** The meaning of a table of stops, as a planner exports it from a spreadsheet. */
public final class CustomerReader {
  public static final List<StopColumn> ROLES = List.of(StopColumn.values());

  static final Pattern TOTAL = Pattern.compile("(grand )?totals?|sum|summe|suma|gesamt");
  private static final Pattern VEHICLE_LIMIT =
      Pattern.compile(
          "max(imum)? (route )?(duration|distance|length|time|stops|km|hours|vehicles?|trucks?|vans?)|(duration|distance|length|time) limit"
              + "|\\b(capacity|capacities|\\w+ payload)\\b|\\b(vehicle|truck|van|fleet)s? (count|size|limit|max\\w*|volume|weight|types?|kinds?)\\b|fixed costs?");

  private final NamedTable table;
  private final ReadOptions options;
  private final @Nullable FleetReader fleet;
  private final boolean limitsVolume;

  private CustomerReader(NamedTable table, ReadOptions options, @Nullable FleetReader fleet) {
    this.table = table;
    this.options = options;
    this.fleet = fleet;
    limitsVolume =
        options.vehicles().volume() != null || (fleet != null && fleet.limits(FleetColumn.VOLUME));
  }

  public static Draft read(TextFile text, Companions others) {
    FleetReader fleet = others.fleet();
    ColumnChoices choices =
        fleet != null && fleet.isChosen(FleetColumn.CAPACITY)
            ? others.choices.without(StopColumn.CAPACITY)
            : others.choices;
    NamedTable table =
        new NamedTable(text, ROLES, choices, Draft.MAX_CUSTOMERS + 1, "name,x,y,demand");
    Set<String> elsewhere =
        Stream.concat(Stream.of(FleetColumn.values()), Stream.of(ListColumn.values()))
            .map(ColumnRole::key)
            .collect(Collectors.toSet());
    others.choices.requireMet(role -> !elsewhere.contains(role), table.header());
    return new CustomerReader(table, others.options, fleet).draft(text, others);
  }

  private Draft draft(TextFile text, Companions others) {
    StopNames stops = new StopNames(table, others.hasMatrix() || others.hasTimes());
    chooseDemandColumn();
    boolean weighed = table.has(StopColumn.DEMAND);
    boolean carries =
        options.capacity() != null
            || (fleet == null
                ? table.has(StopColumn.CAPACITY)
                : fleet.limits(FleetColumn.CAPACITY));
    List<Token> demands =
        new ArrayList<>(
            weighed || (carries && !(limitsVolume && table.has(StopColumn.VOLUME)))
                ? table.numbers(StopColumn.DEMAND)
                : IntStream.range(0, table.size())
                    .mapToObj(row -> table.row(row).with("0"))
                    .toList());
    refuseTotal(stops, demands);
    Draft draft = new Draft(text.path(), text.stem(), stops.ids, demands, others.timeCells);
    draft.header = table.header();
    draft.rowPlaces = stops.apart();
    if (weighed) draft.demandHeading = table.heading(StopColumn.DEMAND);
    new StopPositions(table, stops.ids).read(draft, others.hasMatrix());
    DepotChoice.Depots depots =
        new DepotChoice(table, stops, demands)
            .choose(
                options.table().depots(),
                fleet == null ? List.of() : fleet.depotsNamed(),
                draft.warnings);
    draft.depots = depots.rows();
    draft.depotSource =
        depots.source()
            + (depots.rows().size() > 1 ? "" : ", line " + table.row(depots.rows().get(0)).line());
    for (int depot : draft.depots) {
      if (demands.get(depot).isNothing()) demands.set(depot, demands.get(depot).with("0"));
    }
    stops.describe(draft);
    new StopTimes(table, draft).read(others.isTimed());
    readLoads(draft, weighed);
    refuseConstraints();
    draft.remarks.addAll(table.remarks("Columns"));
    return draft;
  }

  /** A volume is the demand only where nothing else is, and nothing limits it as a volume. */
  private void chooseDemandColumn() {
    List<Integer> volumes = table.candidates(StopColumn.VOLUME);
    if (limitsVolume
        || table.candidates(StopColumn.DEMAND).stream()
            .anyMatch(column -> table.words(column).contains("weight")))
      table.ruleOut(StopColumn.DEMAND, volumes::contains);
    // A payload that differs from stop to stop is no vehicle's.
    table.ruleOut(
        StopColumn.CAPACITY,
        column ->
            table.words(column).equals("payload")
                && table.cellsAt(column).stream()
                        .map(Token::text)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .count()
                    > 1);
    // "Order" is as often a number as an amount.
    boolean carries = options.capacity() != null || table.has(StopColumn.CAPACITY);
    table.ruleOut(StopColumn.DEMAND, column -> !carries && table.words(column).equals("order"));
  }

  /** With its coordinates summed too, a row of totals would pass for a customer. */
  private void refuseTotal(StopNames stops, List<Token> demands) {
    int last = table.size() - 1;
    boolean named =
        Stream.of(stops.names.get(last), stops.ids.get(last))
            .map(Headings::words)
            .anyMatch(TOTAL.asMatchPredicate());
    if (!named || !demands.get(last).isNumber()) return;
    double above =
        demands.stream()
            .limit(last)
            .filter(Token::isNumber)
            .mapToDouble(cell -> cell.unbounded("a demand"))
            .sum();
    if (Math.abs(demands.get(last).unbounded("a demand") - above) <= 1e-3 * above) {
      throw demands.get(last).refuse("this row is the total of those above. Remove it.");
    }
  }

  private void readLoads(Draft draft, boolean weighed) {
    if (limitsVolume && table.has(StopColumn.VOLUME))
      draft.volumes = table.numbers(StopColumn.VOLUME);
    draft.capacity = soleValue(StopColumn.CAPACITY);
    if (draft.capacity != null && options.capacity() == null)
      draft.capacityHeading = table.heading(StopColumn.CAPACITY);
    draft.needsCapacity = weighed;
    if (!weighed
        && fleet == null
        && !options.vehicles().limitRoutes()
        && draft.depots.size() == 1
        && table.size() > 1)
      draft.fleet = Fleet.exactly(1, "one tour, as the table has no demands");
    Token vehicles = soleValue(StopColumn.VEHICLES);
    if (vehicles != null && fleet == null && draft.depots.size() > 1)
      throw vehicles.refuse(
          "the number of vehicles could be for each depot or for all. Give a table of them with --fleet, or the total with --max-vehicles, and remove the column.");
    if (vehicles != null)
      draft.fleet =
          Fleet.atMost(
              vehicles.positiveWhole("the number of vehicles"),
              "the vehicles column, line " + vehicles.line());
    if (fleet == null) return;
    Token rival = vehicles == null ? draft.capacity : vehicles;
    if (rival != null)
      throw rival.refuse(
          "the stops give a capacity or a number of vehicles, and so does the fleet. Remove the column here.");
    if (table.has(StopColumn.SKILLS))
      draft.skills = table.cells(StopColumn.SKILLS).stream().map(VehicleRow::skills).toList();
  }

  /** A setting kept in a column: given in one row, or the same in several. */
  private @Nullable Token soleValue(StopColumn column) {
    if (!table.has(column)) return null;
    String what = "the " + column.label();
    Token first = null;
    for (Token cell : table.numbers(column)) {
      if (cell.text().isEmpty()) continue;
      if (first == null) first = cell;
      if (cell.decimal(what).compareTo(first.decimal(what)) != 0) {
        throw cell.refuse(
            "%s column has %s and %s. For several kinds of vehicle, give a table of them with --fleet."
                .formatted(what, first.text(), cell.text()));
      }
    }
    return first;
  }

  private void refuseConstraints() {
    for (int column : table.unused()) {
      String subject = "the column " + table.header().get(column).quoted();
      String words = table.words(column);
      Optional<String> feature = Unsupported.feature(words);
      if (feature.isPresent())
        throw table
            .place()
            .refuse(Unsupported.asksFor(subject, feature.get()) + " Remove it to solve without.");
      if (Unsupported.namesATime(words))
        throw table
            .place()
            .refuse(
                subject
                    + " looks like a time window. Name it with --column ready=HEADER or --column due=HEADER, or remove it. A stop has one window.");
      if (VEHICLE_LIMIT.matcher(words).find())
        throw table
            .place()
            .refuse(
                subject
                    + " is about vehicles. Give such limits with --fleet or the options for vehicles, and remove it.");
    }
  }
}
