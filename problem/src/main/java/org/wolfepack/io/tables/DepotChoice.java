package org.wolfepack.io.tables;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.YesNo;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;

/** Finds the depots among the rows of a table. Where two readings are possible, it refuses. */
record DepotChoice(NamedTable table, StopNames stops, List<Token> demands) {
  private static final Pattern DEPOT_WORD =
      Pattern.compile("\\b(depot|deposito|warehouse|almacen|bodega|entrepot|lager)\\d*\\b");

  /** These are as often part of a customer's name. */
  private static final Pattern WEAK_WORD =
      Pattern.compile(
          "\\b(hub|dc|base|hq|yard|garage|plant|factory|distribution cent(er|re))\\d*\\b");

  private static final String IN_FLEET = "named in the fleet";
  private static final String BY_NAME = "by its name";
  private static final String FIRST_ROW = "the first row, as none is named or marked as the depot";

  /** Rows, and why they are the depots. */
  record Depots(List<Integer> rows, String source) {}

  /**
   * Chooses by the first of these that says anything: the user, marks, names, and no demand.
   *
   * @param inFleet the depots that a table of vehicles names
   */
  Depots choose(List<String> byUser, List<Token> inFleet) {
    Depots depots = find(byUser, inFleet);
    if (!byUser.isEmpty()) {
      refuseSpare(
          rowsMarked(false),
          depots.rows(),
          "is marked as a depot, but --depot does not name it. Name it too, or remove its row.");
    } else if (depots.source().equals(FIRST_ROW) && !ordersNothing(0)) {
      throw table
          .place()
          .refuse(
              "there is no depot: every row has a demand, and none is named or marked as one. Add a row named Depot, with its place and no demand.");
    } else if (depots.source().equals(IN_FLEET) || depots.source().equals(BY_NAME)) {
      boolean weighed = !rowsWhere(row -> !ordersNothing(row)).isEmpty();
      refuseSpare(
          weighed && depots.source().equals(IN_FLEET)
              ? rowsWhere(this::ordersNothing)
              : hubs(weighed),
          depots.rows(),
          "orders nothing, and could be another depot or a stop to visit. Choose with --depot ID, once for each depot.");
    }
    return depots;
  }

  /** The depots of a table that is yet to be filtered, and so may have spare rows of any kind. */
  List<Integer> beforeFiltering(List<String> byUser, List<Token> inFleet) {
    return find(byUser, inFleet).rows();
  }

  private List<Integer> hubs(boolean weighed) {
    return rowsWhere(
        row ->
            ordersNothing(row) && (weighed ? mentions(row, WEAK_WORD) : isCalled(row, WEAK_WORD)));
  }

  private Depots find(List<String> byUser, List<Token> inFleet) {
    SiteLabels labels = new SiteLabels(stops.apart());
    if (!byUser.isEmpty()) return new Depots(labels.depots(byUser, table.place()), "--depot");
    List<Integer> marked = rowsMarked(true);
    if (!marked.isEmpty()) return new Depots(marked, "marked as the depot");
    List<Integer> used =
        inFleet.stream()
            .map(labels::site)
            .filter(row -> row != SiteLabels.UNKNOWN && ordersNothing(row))
            .toList();
    List<Integer> named =
        rowsWhere(
            row ->
                isCalled(row, Pattern.compile("depot"))
                    || (ordersNothing(row) && mentions(row, DEPOT_WORD)));
    boolean weighed = !rowsWhere(row -> !ordersNothing(row)).isEmpty();
    if (!used.isEmpty())
      return new Depots(rowsWhere(row -> used.contains(row) || named.contains(row)), IN_FLEET);
    List<Integer> hubs = hubs(weighed);
    if (!named.isEmpty()) {
      // With no demands, nothing tells "Home Depot 12" from "North Depot".
      if (!weighed && named.size() > 1 && form(named.get(0), DEPOT_WORD).startsWith("true"))
        throw either(named.get(0), named.get(1), "both are named like one");

      return new Depots(alike(named, DEPOT_WORD), BY_NAME);
    }
    List<Integer> empty = weighed ? rowsWhere(this::ordersNothing) : List.of();
    List<Integer> called = rowsWhere(row -> isCalled(row, WEAK_WORD) || isCalled(row, DEPOT_WORD));
    if (!hubs.isEmpty() && (hubs.equals(empty) || called.containsAll(hubs)))
      return new Depots(alike(hubs, WEAK_WORD), BY_NAME);
    if (empty.size() > 1) throw either(empty.get(0), empty.get(1), "neither orders anything");
    if (empty.size() == 1 && !called.isEmpty())
      throw either(
          empty.get(0), called.get(0), "one orders nothing and the other is named like one");
    if (empty.size() == 1 && empty.get(0) > 0)
      return new Depots(empty, "the only row with no demand");
    return new Depots(List.of(0), FIRST_ROW);
  }

  /** A depot that is taken for a customer would be visited for nothing. */
  private void refuseSpare(List<Integer> likely, List<Integer> depots, String why) {
    for (int row : likely) {
      if (!depots.contains(row) && ordersNothing(row))
        throw table.row(row).refuse(id(row) + " " + why);
    }
  }

  /** Unless {@code strictly}, a column "depot" that holds other things than marks has no role. */
  private List<Integer> rowsMarked(boolean strictly) {
    if (!strictly)
      table.ruleOut(
          StopColumn.DEPOT,
          column -> !table.cellsAt(column).stream().allMatch(DepotChoice::isMark));
    List<Token> marks = table.cells(StopColumn.DEPOT);
    List<Token> types = table.cells(StopColumn.TYPE);
    return rowsWhere(
        row -> {
          boolean typed =
              !types.isEmpty()
                  && (isDepotType(types.get(row)) || (isHub(types.get(row)) && ordersNothing(row)));
          return (!marks.isEmpty() && isYes(marks.get(row))) || typed;
        });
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
    return table
        .row(other)
        .refuse(
            "%s on line %s or %s could be the depot, as %s. Choose with --depot ID, once for each depot."
                .formatted(id(one), table.row(one).line(), id(other), why));
  }

  private String id(int row) {
    return Figures.id(stops.ids.get(row));
  }

  private List<Integer> rowsWhere(IntPredicate test) {
    return IntStream.range(0, table.size()).filter(test).boxed().toList();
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
        "the depot column has %s. It takes yes for a depot, and no or nothing elsewhere. To let any depot serve any stop, add --ignore %s"
            .formatted(mark.quoted(), Token.typed(table.heading(StopColumn.DEPOT).text())));
  }

  private static boolean isDepotType(Token type) {
    return DEPOT_WORD.matcher(Headings.words(type.text())).matches();
  }

  private static boolean isHub(Token type) {
    return type.text().equalsIgnoreCase("hub");
  }
}
