package org.wolfepack.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Fleet;

/** The meaning of a table of customers, as a planner exports it from a spreadsheet. */
final class CustomerReader {
  private static final Pattern DEPOT_WORD =
      Pattern.compile("\\b(depot|deposito|warehouse|almacen|bodega|entrepot|lager)\\d*\\b");
  private static final Pattern TOTAL = Pattern.compile("(grand )?totals?|sum|summe|suma|gesamt");
  private static final Pattern YES =
      Pattern.compile("1|1 0+|x|y|yes|true|si|ja|oui|wahr|vrai|verdadero|depot");
  private static final Pattern NO =
      Pattern.compile("|0|0 0+|n|no|false|nein|non|falsch|faux|falso");

  private final CustomerTable table;
  private final List<Token> demands;
  private final List<Token> names;
  private final List<String> ids;

  private CustomerReader(CustomerTable table) {
    this.table = table;
    demands = new ArrayList<>(table.numbers(StopColumn.DEMAND));
    names = table.cells(StopColumn.NAME);
    List<Token> codes = table.cells(StopColumn.ID);
    ids = ids(isBlank(codes) ? names : codes);
    refuseTotal();
  }

  static Draft read(TextFile text, ReadOptions options) {
    CustomerReader reader = new CustomerReader(new CustomerTable(text));
    Draft draft = new Draft(text.path(), text.stem(), reader.ids, reader.demands);
    draft.aliases = reader.names.stream().map(Token::text).toList();
    reader.readDepot(draft);
    reader.readPositions(draft, options.matrix() != null);
    reader.readFleet(draft);
    draft.remarks.addAll(reader.table.remarks());
    return draft;
  }

  private static boolean isBlank(List<Token> column) {
    return column.stream().allMatch(cell -> cell.text().isEmpty());
  }

  /** With its coordinates summed too, a row of totals would pass for a customer. */
  private void refuseTotal() {
    int last = table.size() - 1;
    String name = names.isEmpty() ? "" : StopColumn.words(names.get(last).text());
    boolean named =
        Stream.of(name, StopColumn.words(ids.get(last))).anyMatch(TOTAL.asMatchPredicate());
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

  private List<String> ids(List<Token> cells) {
    if (isBlank(cells)) {
      return IntStream.rangeClosed(1, table.size()).mapToObj(String::valueOf).toList();
    }
    Map<String, Token> seen = new HashMap<>();
    for (Token cell : cells) {
      if (cell.text().isEmpty()) throw cell.refuse("the name or id is missing.");
      Token earlier = seen.put(cell.text(), cell);
      if (earlier != null) {
        throw cell.refuse(
            "%s is repeated; it is also on line %s. Merge the rows, or give each its own id."
                .formatted(cell.quoted(), earlier.line()));
      }
    }
    return cells.stream().map(Token::text).toList();
  }

  private void readDepot(Draft draft) {
    List<Token> marks = table.cells(StopColumn.DEPOT);
    List<Token> types = table.cells(StopColumn.TYPE);
    List<Integer> depots =
        rowsWhere(
            row -> {
              boolean typed = !types.isEmpty() && isDepotType(types.get(row));
              return (!marks.isEmpty() && isYes(marks.get(row))) || typed;
            });
    String source = "marked as the depot";
    if (depots.isEmpty()) {
      depots = rowsWhere(this::isNamedDepot);
      source =
          depots.isEmpty()
              ? "the first row, as none is named or marked as the depot"
              : "by its name";
    }
    if (depots.size() > 1) {
      Token first = demands.get(depots.get(0));
      throw demands
          .get(depots.get(1))
          .refuse(
              "this row and line %s are both depots, and Wolfepack does not model several depots."
                      .formatted(first.line())
                  + " Mark just one in a column \"depot\".");
    }
    draft.depot = depots.isEmpty() ? 0 : depots.get(0);
    Token demand = demands.get(draft.depot);
    draft.depotSource = source + ", line " + demand.line();
    if (isNothing(demand)) demands.set(draft.depot, demand.with("0"));
  }

  private List<Integer> rowsWhere(IntPredicate test) {
    return IntStream.range(0, table.size()).filter(test).boxed().toList();
  }

  private static boolean isYes(Token mark) {
    String word = StopColumn.words(mark.text());
    if (YES.matcher(word).matches()) return true;
    if (NO.matcher(word).matches()) return false;
    throw mark.refuse(
        "the depot column has %s. It takes yes for the one depot, and no or nothing elsewhere."
            .formatted(mark.quoted()));
  }

  private static boolean isDepotType(Token type) {
    String words = StopColumn.words(type.text());
    Unsupported.feature(words)
        .ifPresent(
            feature -> {
              throw type.refuse(Unsupported.asksFor("the type " + type.quoted(), feature));
            });
    return DEPOT_WORD.matcher(words).matches();
  }

  /**
   * "Depot" is the depot; "Main depot" is too, unless it orders something as "Home Depot" would.
   */
  private boolean isNamedDepot(int row) {
    String id = StopColumn.words(ids.get(row));
    String name = names.isEmpty() ? "" : StopColumn.words(names.get(row).text());
    if (id.equals("depot") || name.equals("depot")) return true;
    Token demand = demands.get(row);
    boolean orders = !isNothing(demand) && demand.decimal(what("demand", row)).signum() != 0;
    return !orders && DEPOT_WORD.matcher(id + " " + name).find();
  }

  private static boolean isNothing(Token cell) {
    return cell.text().matches("(?i)|-|–|n/?a");
  }

  private void readPositions(Draft draft, boolean hasMatrix) {
    boolean flat = table.has(StopColumn.X) || table.has(StopColumn.Y);
    boolean round = table.has(StopColumn.LATITUDE) || table.has(StopColumn.LONGITUDE);
    if (flat && round && !hasMatrix) {
      throw table
          .place()
          .refuse("there are both x/y and lat/lon columns. Remove the pair that should not count.");
    }
    if (!flat && !round) return;
    StopColumn[] axes =
        round
            ? new StopColumn[] {StopColumn.LATITUDE, StopColumn.LONGITUDE}
            : new StopColumn[] {StopColumn.X, StopColumn.Y};
    double[][] points = new double[table.size()][2];
    for (int axis = 0; axis < 2; axis++) {
      List<Token> cells = table.numbers(axes[axis]);
      if (hasMatrix && cells.stream().anyMatch(cell -> cell.text().isEmpty())) {
        draft.remarks.add("Coordinates: not used, as some are missing");
        return;
      }
      for (int row = 0; row < points.length; row++) {
        points[row][axis] = coordinate(cells.get(row), axes[axis], row);
      }
    }
    Metric metric = round ? Metric.GREAT_CIRCLE : Metric.EUC_2D;
    draft.drawAt(points, metric);
    draft.distances =
        Distances.unrounded(
            round ? "great-circle kilometres" : "straight lines",
            (from, to) -> metric.between(points[from], points[to]),
            true);
  }

  private double coordinate(Token cell, StopColumn axis, int row) {
    String what = what(axis.label(), row);
    double value = cell.real(what);
    int limit = axis == StopColumn.LATITUDE ? 90 : 360;
    if ((axis == StopColumn.LATITUDE || axis == StopColumn.LONGITUDE) && Math.abs(value) > limit) {
      throw cell.refuse(
          "%s is %s, beyond %s degrees. Are the columns swapped, or not in degrees?"
              .formatted(what, cell.text(), limit));
    }
    return value;
  }

  private void readFleet(Draft draft) {
    draft.capacity = soleValue(StopColumn.CAPACITY);
    Token vehicles = soleValue(StopColumn.VEHICLES);
    if (vehicles != null) {
      int count = vehicles.positiveWhole("the number of vehicles");
      draft.fleet = Fleet.atMost(count, "the vehicles column, line " + vehicles.line());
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
            Unsupported.asksFor(
                "%s column, with %s and %s,".formatted(what, first.text(), cell.text()),
                "mixed fleets"));
      }
    }
    return first;
  }

  private String what(String value, int row) {
    return "the " + value + " of " + Figures.id(ids.get(row));
  }
}
