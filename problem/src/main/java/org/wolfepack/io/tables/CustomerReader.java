package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
import org.wolfepack.io.columns.Quantities;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Fleet;

/** The meaning of a table of stops, as a planner exports it from a spreadsheet. */
public final class CustomerReader {
  public static final List<StopColumn> ROLES = List.of(StopColumn.values());

  static final Pattern TOTAL = Pattern.compile("(grand )?totals?|sum|summe|suma|gesamt");

  /** An export of many days may be long, as long as --only leaves one. */
  private static final int MAX_ROWS_TO_FILTER = 200_000;

  private static final Pattern DELIVERY =
      Pattern.compile(
          "(customer|client|delivery|deliver|drop( ?off)?|stop|order|job|visit|store|shop|cliente|kunde|entrega)( (point|stop))?");

  private final NamedTable table;
  private final ReadOptions options;
  private final @Nullable FleetReader fleet;
  private final boolean limitsVolume;

  private CustomerReader(NamedTable table, ReadOptions options, @Nullable FleetReader fleet) {
    this.table = table;
    this.options = options;
    this.fleet = fleet;
    limitsVolume =
        options.vehicles().volume() != null
            || (fleet != null && fleet.table.isFilled(FleetColumn.VOLUME));
  }

  public static Draft read(TextFile text, Companions others) {
    FleetReader fleet = others.fleet();
    ColumnChoices choices = others.choices;
    if (fleet != null && fleet.table.isChosen(FleetColumn.CAPACITY))
      choices = choices.without(StopColumn.CAPACITY);
    if (fleet != null && fleet.table.isChosen(FleetColumn.TYPE))
      choices = choices.without(StopColumn.TYPE);
    int mostRows = choices.hasFilters() ? MAX_ROWS_TO_FILTER : Draft.MAX_CUSTOMERS + 1;
    NamedTable table = new NamedTable(text, ROLES, choices, mostRows, "name,x,y,demand");
    Set<String> elsewhere =
        Stream.concat(Stream.of(FleetColumn.values()), Stream.of(ListColumn.values()))
            .map(ColumnRole::key)
            .collect(Collectors.toSet());
    others.choices.requireMet(role -> !elsewhere.contains(role), table.header());
    CustomerReader all = new CustomerReader(table, others.options, fleet);
    if (!choices.hasFilters()) return all.draft(text, others);
    StopNames names = new StopNames(table, others.hasMatrix() || others.hasTimes());
    List<Integer> kept = all.rowsToKeep(names);
    if (kept.size() > Draft.MAX_CUSTOMERS + 1) throw Unsupported.tooLarge(table.place());
    Draft draft =
        new CustomerReader(table.keeping(kept), others.options, fleet).draft(text, others);
    // A matrix without labels may have been made for the whole table.
    if (kept.size() < table.size() && table.size() <= Draft.MAX_CUSTOMERS + 1)
      draft.matrixPlaces =
          Stream.concat(draft.matrixPlaces.stream(), Stream.of(names.apart().keeping(kept)))
              .toList();
    return draft;
  }

  /** Those that pass --only, and the depots. Of a depot that is listed for each day, one row. */
  private List<Integer> rowsToKeep(StopNames names) {
    Set<Integer> kept = new TreeSet<>(table.selection().passing());
    Set<String> listed =
        kept.stream().map(names::written).collect(Collectors.toCollection(HashSet::new));
    for (int depot :
        new DepotChoice(table, names, demands())
            .beforeFiltering(options.table().depots(), depotsOfFleet())) {
      if (listed.add(names.written(depot))) kept.add(depot);
    }
    return List.copyOf(kept);
  }

  private List<Token> depotsOfFleet() {
    return fleet == null ? List.of() : fleet.depotsNamed();
  }

  private List<Token> demands() {
    chooseDemandColumn();
    boolean carries =
        options.capacity() != null
            || (fleet == null
                ? table.has(StopColumn.CAPACITY)
                : fleet.table.isFilled(FleetColumn.CAPACITY));
    if (carries && !(limitsVolume && table.has(StopColumn.VOLUME)))
      table.required(StopColumn.DEMAND);
    return table.has(StopColumn.DEMAND)
        ? Quantities.of(table, StopColumn.DEMAND).numbers()
        : IntStream.range(0, table.size()).mapToObj(row -> table.row(row).with("0")).toList();
  }

  private Draft draft(TextFile text, Companions others) {
    StopNames stops = new StopNames(table, others.hasMatrix() || others.hasTimes());
    List<Token> demands = new ArrayList<>(demands());
    boolean weighed = table.has(StopColumn.DEMAND);
    refuseTotal(stops, demands);
    Draft draft = new Draft(text.path(), text.stem(), stops.ids, demands);
    draft.header = table.header();
    draft.rowPlaces = stops.apart();
    if (weighed) draft.demandHeading = Quantities.of(table, StopColumn.DEMAND).unit();
    new StopPositions(table, stops.ids).read(draft, others.hasMatrix(), others.hasTimes());
    DepotChoice.Depots depots =
        new DepotChoice(table, stops, demands).choose(options.table().depots(), depotsOfFleet());
    draft.depots = depots.rows();
    draft.depotSource =
        depots.source()
            + (depots.rows().size() > 1 ? "" : ", line " + table.row(depots.rows().get(0)).line());
    for (int depot : draft.depots) {
      if (demands.get(depot).isNothing()) demands.set(depot, demands.get(depot).with("0"));
    }
    stops.describe(draft);
    new StopTimes(table, draft).gather(others.isTimed());
    readLoads(draft, weighed);
    releaseTypes(draft);
    others.stopsTable = table;
    return draft;
  }

  /** A column of types that tells customers apart says more than which rows are depots. */
  private void releaseTypes(Draft draft) {
    List<Token> types = table.cells(StopColumn.TYPE);
    List<Token> kinds =
        IntStream.range(0, types.size())
            .filter(row -> !draft.depots.contains(row))
            .mapToObj(types::get)
            .toList();
    boolean deliveries =
        kinds.stream()
            .allMatch(
                kind ->
                    kind.isNothing() || DELIVERY.matcher(Headings.words(kind.text())).matches());
    boolean alike =
        kinds.stream().map(Token::text).distinct().count() == 1
            && Unsupported.kindOfStop(kinds.get(0)).isEmpty();
    if (!deliveries && !alike) table.release(table.candidates(StopColumn.TYPE).get(0));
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
    if (limitsVolume && table.has(StopColumn.VOLUME)) {
      Quantities volumes = Quantities.of(table, StopColumn.VOLUME);
      draft.volumes = volumes.numbers();
      draft.volumeHeading = volumes.unit();
    } else if (!limitsVolume)
      noteIdle(StopColumn.VOLUME, "Volumes: no effect, as no vehicle limits them", draft);
    if (fleet == null)
      noteIdle(StopColumn.SKILLS, "Skills: no effect, as all vehicles are alike", draft);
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
          "the stops give a capacity or a number of vehicles, and so does the fleet. Remove the column here, or add --ignore with its heading.");
    table.cells(StopColumn.SKILLS);
  }

  /** Gives its role to a column that nothing in this problem sets against. */
  private void noteIdle(StopColumn role, String remark, Draft draft) {
    for (int column : table.candidates(role)) {
      if (table.roleOf(column) == null && table.isFilled(column)) draft.remarks.add(remark);
      table.use(column, role);
    }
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
}
