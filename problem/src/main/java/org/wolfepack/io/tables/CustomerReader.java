package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.Qualifiers;
import org.wolfepack.io.columns.Quantities;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.TableColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Fleet;

/** The meaning of a table of stops, as a planner exports it from a spreadsheet. */
public record CustomerReader(NamedTable table, Companions others, boolean limitsVolume) {

  static final Pattern TOTAL = Pattern.compile("(grand )?totals?|sum|summe|suma|gesamt");

  /** An export of many days may be long, as long as --only leaves one. */
  private static final int MAX_ROWS_TO_FILTER = 200_000;

  private static final Pattern DELIVERY =
      Pattern.compile(
          "(customer|client|delivery|deliver|drop( ?off)?|stop|order|job|visit|store|shop|cliente|kunde|entrega)( (point|stop))?");

  public static Draft read(TextFile text, Companions others) {
    ColumnChoices choices = others.choices;
    for (FleetColumn shared : List.of(FleetColumn.CAPACITY, FleetColumn.TYPE)) {
      if (others.fleet != null && others.fleet.table.isChosen(shared)) choices.withdraw(shared);
    }
    int mostRows = choices.hasFilters() ? MAX_ROWS_TO_FILTER : Draft.MAX_CUSTOMERS + 1;
    NamedTable table =
        new NamedTable(text, StopColumn.values(), choices, mostRows, "name,x,y,demand");
    choices.requireMet(table.header, FleetColumn.values(), ListColumn.values());
    others.stopsTable = table;
    boolean limitsVolume =
        others.options.vehicles().volume() != null || others.fleetHas(FleetColumn.VOLUME);
    CustomerReader reader = new CustomerReader(table, others, limitsVolume);
    return choices.hasFilters() ? reader.filteredDraft(text) : reader.draft(text);
  }

  /**
   * Of the rows that pass --only, and the depots. Of a depot that is listed for each day, one row.
   */
  private Draft filteredDraft(TextFile text) {
    StopNames all = new StopNames(table, others.hasMatrix() || others.hasTimes());
    Set<Integer> rows = new TreeSet<>(table.passing);
    Set<String> listed = new HashSet<>(rows.stream().map(all::written).toList());
    for (int depot :
        new DepotChoice(table, all, new StopLoads(table).amounts(demands()), others)
            .find()
            .rows()) {
      if (listed.add(all.written(depot))) rows.add(depot);
    }
    if (rows.size() > Draft.MAX_CUSTOMERS + 1) throw Unsupported.tooLarge(table.header.get(0));
    List<Integer> kept = List.copyOf(rows);
    table.keep(kept);
    Draft draft = draft(text);
    // A matrix without labels may have been made for the whole table.
    if (kept.size() < all.ids.size() && all.ids.size() <= Draft.MAX_CUSTOMERS + 1)
      draft.matrixPlaces.add(all.apart().keeping(kept));
    return draft;
  }

  private List<Token> demands() {
    // A priority means nothing without --serve-most, so it is looked at only once that is known.
    Qualifiers.ruleOut(
        table, Stream.of(StopColumn.values()).filter(role -> role != StopColumn.PRIORITY));
    chooseDemandColumn();
    new StopLoads(table).chooseColumns(limitsVolume);
    boolean carries =
        others.options.capacity() != null
            || (others.hasFleet()
                ? others.fleetHas(FleetColumn.CAPACITY)
                : table.has(StopColumn.CAPACITY));
    if (carries && !table.has(StopColumn.PICKUP) && !(limitsVolume && table.has(StopColumn.VOLUME)))
      table.require(StopColumn.DEMAND);
    if (table.has(StopColumn.DEMAND)) return Quantities.of(table, StopColumn.DEMAND).numbers();
    return IntStream.range(0, table.size())
        .mapToObj(row -> table.row(row).get(0).with("0"))
        .toList();
  }

  private Draft draft(TextFile text) {
    StopNames stops = new StopNames(table, others.hasMatrix() || others.hasTimes());
    List<Token> demands = new ArrayList<>(demands());
    boolean weighed = table.has(StopColumn.DEMAND, StopColumn.PICKUP);
    StopLoads loads = new StopLoads(table);
    refuseTotal(stops, demands);
    Draft draft = new Draft(text.path(), text.stem(), stops.ids, demands);
    draft.header = table.header;
    draft.places = stops.apart();
    if (table.has(StopColumn.DEMAND))
      draft.demandHeading = Quantities.of(table, StopColumn.DEMAND).unit();
    new StopPositions(table, draft).read(others.hasMatrix(), others.hasTimes());
    new DepotChoice(table, stops, loads.amounts(demands), others).choose(draft);
    for (int depot : draft.depots) {
      if (demands.get(depot).isNothing()) demands.set(depot, demands.get(depot).with("0"));
    }
    stops.describe(draft);
    new StopTimes(table, draft).gather(others.isTimed());
    new StopChoices(table, draft).read(others.options.day().servesMost(), others.hasFleet());
    readLoads(draft, weighed);
    loads.readPickups(draft, pickupsByType(draft), limitsVolume);
    return draft;
  }

  /** A column of types that tells customers apart in any other way loses its role. */
  private List<Integer> pickupsByType(Draft draft) {
    if (!table.has(StopColumn.TYPE)) return List.of();
    TableColumn column = table.candidates(StopColumn.TYPE).get(0);
    List<Token> types = table.cells(StopColumn.TYPE);
    List<Integer> customers = table.rowsWhere(row -> !draft.depots.contains(row));
    List<Integer> pickups =
        customers.stream()
            .filter(row -> !column.ignored && StopLoads.isPickup(types.get(row)))
            .toList();
    List<Token> kinds =
        customers.stream().filter(row -> !pickups.contains(row)).map(types::get).toList();
    Predicate<Token> isDelivery =
        kind -> kind.isNothing() || DELIVERY.matcher(Headings.words(kind.text())).matches();
    boolean alike = pickups.isEmpty() && kinds.stream().map(Token::text).distinct().count() == 1;
    if (alike
        || kinds.stream().allMatch(isDelivery)
        || (table.isChosen(StopColumn.TYPE) && !pickups.isEmpty())) return pickups;
    column.role = null;
    return List.of();
  }

  /** A volume is the demand only where nothing else is, and nothing limits it as a volume. */
  private void chooseDemandColumn() {
    List<TableColumn> volumes = table.candidates(StopColumn.VOLUME);
    if (limitsVolume
        || table.candidates(StopColumn.DEMAND).stream()
            .anyMatch(column -> column.words.contains("weight")))
      table.ruleOut(StopColumn.DEMAND, volumes::contains);
    // A payload that differs from stop to stop is no vehicle's.
    table.ruleOut(
        StopColumn.CAPACITY,
        "payload",
        column -> column.texts().stream().filter(text -> !text.isEmpty()).distinct().count() > 1);
    // "Order" is as often a number as an amount.
    boolean carries = others.options.capacity() != null || table.has(StopColumn.CAPACITY);
    table.ruleOut(StopColumn.DEMAND, "order", column -> !carries);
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
    } else if (!limitsVolume) {
      noteIdle(StopColumn.VOLUME, "Volumes: no effect, as no vehicle limits them", draft);
      // Where the demands are volumes, so are the pickups, and only the user can say that.
      if (table.candidates(StopColumn.DEMAND).stream()
          .anyMatch(column -> column.fits(StopColumn.VOLUME)))
        table.ruleOut(StopColumn.PICKUP_VOLUME, column -> true);
      if (table.has(StopColumn.DEMAND, StopColumn.PICKUP))
        noteIdle(
            StopColumn.PICKUP_VOLUME,
            "Pickup volumes: no effect, as no vehicle limits them",
            draft);
    }
    boolean hasFleet = others.hasFleet();
    if (!hasFleet)
      noteIdle(StopColumn.SKILLS, "Skills: no effect, as all vehicles are alike", draft);
    Quantities capacities = Quantities.of(table, StopColumn.CAPACITY);
    draft.capacity = soleValue(StopColumn.CAPACITY, capacities.numbers());
    if (draft.capacity != null && others.options.capacity() == null)
      draft.capacityHeading = capacities.unit();
    draft.needsCapacity = weighed;
    boolean speaksOfVehicles = weighed || hasFleet || others.options.vehicles().limitRoutes();
    if (!speaksOfVehicles && draft.depots.size() == 1 && table.size() > 1)
      draft.fleet =
          new Fleet(
              draft.hasPenalties() || others.options.day().servesMost() ? 0 : 1,
              1,
              "one tour, as the table has no demands");
    Token vehicles = soleValue(StopColumn.VEHICLES, table.numbers(StopColumn.VEHICLES));
    if (vehicles != null && !hasFleet && draft.depots.size() > 1)
      throw vehicles.refuse(
          "the number of vehicles could be for each depot or for all. Give a table of them with --fleet, or the total with --max-vehicles, and remove the column.");
    if (vehicles != null)
      draft.limitFleet(vehicles, "the number of vehicles", "the vehicles column");
    if (!hasFleet) return;
    Token rival = vehicles == null ? draft.capacity : vehicles;
    if (rival != null)
      throw rival.refuse(
          "the stops give a capacity or a number of vehicles, and so does the fleet. Remove the column here, or add --ignore with its heading.");
    table.cells(StopColumn.SKILLS);
  }

  /** Gives its role to a column that nothing in this problem sets against. */
  private void noteIdle(StopColumn role, String remark, Draft draft) {
    for (TableColumn column : table.candidates(role)) {
      if (column.role != null) continue;
      if (column.isFilled()) draft.remarks.add(remark);
      column.role = role;
    }
  }

  /** A setting kept in a column: given in one row, or the same in several. */
  private @Nullable Token soleValue(StopColumn column, List<Token> cells) {

    String what = "the " + column.label();
    Token first = null;
    for (Token cell : cells) {
      if (cell.isEmpty()) continue;
      if (first == null) first = cell;
      if (cell.decimal(what).compareTo(first.decimal(what)) != 0) {
        throw cell.refuse(
            "%s column has %s and %s. For several kinds of vehicle, give a table of them with --fleet.",
            what, first.text(), cell.text());
      }
    }
    return first;
  }
}
