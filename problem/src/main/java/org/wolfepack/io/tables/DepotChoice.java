package org.wolfepack.io.tables;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.YesNo;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;

/** Finds the depots among the rows of a table. Where two readings are possible, it refuses. */
record DepotChoice(NamedTable table, StopNames stops, List<Token> demands, Companions others) {
  private static final Pattern DEPOT_WORD =
      Pattern.compile("\\b(depot|deposito|warehouse|almacen|bodega|entrepot|lager)\\d*\\b");

  /** These are as often part of a customer's name. */
  private static final Pattern WEAK_WORD =
      Pattern.compile(
          "\\b(hub|dc|base|hq|yard|garage|plant|factory|distribution cent(er|re))\\d*\\b");

  private static final Pattern DEPOT = Pattern.compile("depot");
  private static final String BY_USER = "--depot";
  private static final String IN_FLEET = "named in the fleet";
  private static final String BY_NAME = "by its name";
  private static final String FIRST_ROW = "the first row, as none is named or marked as the depot";

  /** Rows, and why they are the depots. */
  record Depots(List<Integer> rows, String source) {}

  /** Gives the draft its depots, unless another row could be one too. */
  void choose(Draft draft) {
    Depots depots = find();
    List<Integer> rows = depots.rows;
    if (depots.source.equals(BY_USER)) {
      // Beside --depot, a column "depot" that holds other things than marks has no role.
      table.ruleOut(StopColumn.DEPOT, column -> !column.all(DepotChoice::isMark));
      refuseSpare(
          rowsMarked(),
          rows,
          "is marked as a depot, but --depot does not name it. Name it too, or remove its row.");
    } else if (depots.source.equals(FIRST_ROW) && !ordersNothing(0)) {
      throw table.refuse(
          "there is no depot: every row has a demand, and none is named or marked as one. Add a row named Depot, with its place and no demand.");
    } else if (depots.source.equals(IN_FLEET) || depots.source.equals(BY_NAME)) {
      refuseSpare(
          isWeighed() && depots.source.equals(IN_FLEET)
              ? table.rowsWhere(this::ordersNothing)
              : hubs(),
          rows,
          "orders nothing, and could be another depot or a stop to visit. Choose with --depot ID, once for each depot.");
    }
    draft.depots = rows;
    draft.depotSource =
        depots.source + (rows.size() > 1 ? "" : ", line " + start(rows.get(0)).line());
  }

  /**
   * By the first of these that says anything: the user, marks, the fleet, names, and no demand. It
   * allows for spare rows, as a table has before it is filtered.
   */
  Depots find() {
    List<Token> inFleet = others.fleet == null ? List.of() : others.fleet.depots.named();
    SiteLabels labels = new SiteLabels(stops.apart());
    List<String> byUser = others.options.table().depots();
    if (!byUser.isEmpty()) return new Depots(labels.depots(byUser, table.header.get(0)), BY_USER);
    List<Integer> marked = rowsMarked();
    if (!marked.isEmpty()) return new Depots(marked, "marked as the depot");
    List<Integer> used =
        inFleet.stream()
            .map(labels::site)
            .filter(row -> row != SiteLabels.UNKNOWN && ordersNothing(row))
            .toList();
    List<Integer> named =
        table.rowsWhere(
            row -> isCalled(row, DEPOT) || (ordersNothing(row) && mentions(row, DEPOT_WORD)));
    boolean weighed = isWeighed();
    if (!used.isEmpty())
      return new Depots(
          table.rowsWhere(row -> used.contains(row) || named.contains(row)), IN_FLEET);
    if (!named.isEmpty()) {
      // With no demands, nothing tells "Home Depot 12" from "North Depot".
      if (!weighed && named.size() > 1 && form(named.get(0), DEPOT_WORD).startsWith("true"))
        throw either(named.get(0), named.get(1), "both are named like one");
      return new Depots(alike(named, DEPOT_WORD), BY_NAME);
    }
    List<Integer> hubs = hubs();
    List<Integer> empty = weighed ? table.rowsWhere(this::ordersNothing) : List.of();
    List<Integer> called =
        table.rowsWhere(row -> isCalled(row, WEAK_WORD) || isCalled(row, DEPOT_WORD));
    if (!hubs.isEmpty() && (hubs.equals(empty) || called.containsAll(hubs)))
      return new Depots(alike(hubs, WEAK_WORD), BY_NAME);
    if (empty.isEmpty()) return new Depots(List.of(0), FIRST_ROW);
    int only = empty.get(0);
    if (empty.size() > 1) throw either(only, empty.get(1), "neither orders anything");
    if (!called.isEmpty())
      throw either(only, called.get(0), "one orders nothing and the other is named like one");
    return new Depots(empty, only > 0 ? "the only row with no demand" : FIRST_ROW);
  }

  private boolean isWeighed() {
    return !table.rowsWhere(row -> !ordersNothing(row)).isEmpty();
  }

  private List<Integer> hubs() {
    IntPredicate named =
        isWeighed() ? row -> mentions(row, WEAK_WORD) : row -> isCalled(row, WEAK_WORD);
    return table.rowsWhere(named.and(this::ordersNothing));
  }

  /** A depot that is taken for a customer would be visited for nothing. */
  private void refuseSpare(List<Integer> likely, List<Integer> depots, String why) {
    for (int row : likely) {
      if (!depots.contains(row) && ordersNothing(row)) throw start(row).refuse(id(row) + " " + why);
    }
  }

  private List<Integer> rowsMarked() {
    List<Token> marks = table.cells(StopColumn.DEPOT);
    List<Token> types = table.cells(StopColumn.TYPE);
    return table.rowsWhere(row -> isYes(marks.get(row)) || isDepotType(types.get(row), row));
  }

  /** "Depot North" and "Depot South" are two depots; "Depot" and "Home Depot" may not be. */
  private List<Integer> alike(List<Integer> rows, Pattern word) {
    for (int row : rows.subList(1, rows.size())) {
      if (!form(row, word).equals(form(rows.get(0), word)))
        throw either(rows.get(0), row, "both are named like one");
    }
    return rows;
  }

  private String form(int row, Pattern word) {
    String name = Headings.words(stops.written(row));
    if (!word.matcher(name).find()) name = Headings.words(stops.names.get(row));
    Matcher found = word.matcher(name);
    return found.find()
        ? (found.start() > 0) + found.group(1) + (found.end(1) < name.length())
        : name;
  }

  private InputException either(int one, int other, String why) {
    return start(other)
        .refuse(
            "%s on line %s or %s could be the depot, as %s. Choose with --depot ID, once for each depot.",
            id(one), start(one).line(), id(other), why);
  }

  private String id(int row) {
    return Figures.id(stops.ids.get(row));
  }

  private Token start(int row) {
    return table.row(row).get(0);
  }

  private boolean isCalled(int row, Pattern word) {
    return Stream.of(stops.ids.get(row), stops.names.get(row))
        .map(Headings::words)
        .anyMatch(word.asMatchPredicate());
  }

  private boolean mentions(int row, Pattern word) {
    return word.matcher(Headings.words(stops.ids.get(row) + " " + stops.names.get(row))).find();
  }

  private boolean ordersNothing(int row) {
    Token demand = demands.get(row);
    return demand.isNothing() || demand.decimal("the demand of " + id(row)).signum() == 0;
  }

  private static boolean isMark(Token cell) {
    return cell.isNothing() || YesNo.isEither(cell) || cell.text().equalsIgnoreCase("depot");
  }

  private boolean isYes(Token mark) {
    if (isMark(mark)) return !mark.isNothing() && !YesNo.isNo(mark);
    throw mark.refuse(
        "the depot column has %s. It takes yes for a depot, and no or nothing elsewhere. To let any depot serve any stop, add --ignore %s",
        mark, Token.typed(table.heading(StopColumn.DEPOT).text()));
  }

  private boolean isDepotType(Token type, int row) {
    return DEPOT_WORD.matcher(Headings.words(type.text())).matches()
        || (type.text().equalsIgnoreCase("hub") && ordersNothing(row));
  }
}
