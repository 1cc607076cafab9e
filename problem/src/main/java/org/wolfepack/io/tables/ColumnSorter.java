package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.columns.ColumnRole;
import org.wolfepack.io.columns.Contents;
import org.wolfepack.io.columns.Descriptions;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.YesNo;
import org.wolfepack.io.draft.CarriedColumns;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeCell;

/**
 * Decides what becomes of the columns of one table that have no role. Those that only describe are
 * carried into the plan. Any other could be a constraint, so the user must say that it is none.
 */
final class ColumnSorter {
  /** A value that says by itself how a route ends. */
  private static final Pattern OPEN_END = Pattern.compile("open( \\w+)?|one ?way|no return");

  private static final Pattern DEPOT_AXIS =
      Pattern.compile(
          "((start|end|depot|home) )?((?<north>lat|latitude|y)|lon|lng|long|longitude|x)");

  private final Draft draft;
  private final NamedTable table;
  private final boolean ofFleet;
  private final List<Integer> depots;

  /** As words: those of vehicles, drivers, skills, stops and depots that a cell might refer to. */
  private final Set<String> names;

  private final Map<Integer, String> fates = new TreeMap<>();
  private final List<Integer> carried = new ArrayList<>();
  private final List<Integer> ignored = new ArrayList<>();
  private final List<ColumnQuestion> questions = new ArrayList<>();

  ColumnSorter(NamedTable table, boolean ofFleet, Draft draft, Set<String> names) {
    this.draft = draft;
    this.table = table;
    this.ofFleet = ofFleet;
    depots = ofFleet ? List.of() : draft.depots;
    this.names = names;
    for (int column = 0; column < table.header().size(); column++) sort(column);
  }

  private void sort(int column) {
    ColumnRole role = table.roleOf(column);
    List<Token> cells = valuesIn(column);
    if (role != null) {
      fates.put(column, role.key());
    } else if (table.isIgnored(column) || table.ignoresRest() || !table.isFilled(column)) {
      if (table.isFilled(column)) ignored.add(column);
      if (table.isFilled(column) || !table.words(column).isEmpty()) fates.put(column, "ignored");
    } else if (cells.isEmpty()
        || table.selection().filtered().contains(column)
        || isHarmless(column, cells)) {
      carried.add(column);
      fates.put(column, "carried");
    } else {
      questions.add(
          new ColumnQuestion(
              table,
              ofFleet,
              column,
              cells,
              Contents.of(cells, this::isName),
              feature(column, cells)));
    }
  }

  /** A depot's cell is mostly a filler, so it counts only where the customers have none. */
  private List<Token> valuesIn(int column) {
    List<Token> all = table.cellsAt(column);
    List<Token> customers =
        IntStream.range(0, all.size())
            .filter(row -> !depots.contains(row))
            .mapToObj(all::get)
            .filter(cell -> !TimeCell.isUnset(cell))
            .toList();
    Stream<Token> ofDepots =
        depots.stream()
            .map(all::get)
            .filter(cell -> !TimeCell.isUnset(cell))
            .filter(
                cell ->
                    customers.isEmpty()
                        || (Contents.of(cell, this::isName) == Contents.NUMBERS
                            && customers.stream().allMatch(YesNo::isNo)
                            && !YesNo.isNo(cell)));
    return Stream.concat(customers.stream(), ofDepots).toList();
  }

  private boolean isHarmless(int column, List<Token> cells) {
    String heading = table.words(column);
    if (describes(column, cells)) return true;
    Contents contents = Contents.of(cells, this::isName);
    boolean constant =
        cells.size() >= table.size() - depots.size()
            && cells.stream().allMatch(cell -> cell.text().equalsIgnoreCase(cells.get(0).text()));
    // A filter that found nothing here shows that this date or status is not the one to plan.
    if (table.selection().missed().contains(column) && !Descriptions.isToBePlanned(cells.get(0)))
      return false;
    if (constant && Descriptions.isIdle(heading, cells.get(0), contents)) return true;
    if (Descriptions.isStatus(heading) || feature(column, cells).isPresent()) return false;
    if (contents == Contents.FREE_TEXT) return true;
    return constant
        && contents == Contents.LABELS
        && !OPEN_END.matcher(Headings.words(cells.get(0).text())).matches();
  }

  private boolean describes(int column, List<Token> cells) {
    String heading = table.words(column);
    if (isIndex(column, cells)) return true;
    if (ofFleet) return Descriptions.ofVehicle(heading) || repeatsTheDepot(heading, cells);
    // The state of an address is no status.
    if (heading.equals("state"))
      return IntStream.range(0, table.header().size())
              .anyMatch(other -> table.words(other).matches("city|zip( ?code)?|post(al)? ?code"))
          ? cells.stream().noneMatch(Descriptions::isToBePlanned)
          : cells.stream().allMatch(cell -> cell.text().matches("(?!OK|NEW)[A-Z]{2,3}"));
    return Descriptions.ofStop(heading)
        || Stream.of(StopColumn.NAME, StopColumn.SITE, StopColumn.COORDINATES)
            .anyMatch(role -> role.fits(heading))
        || Stream.of(StopColumn.X, StopColumn.Y, StopColumn.LATITUDE, StopColumn.LONGITUDE)
            .anyMatch(role -> role.fits(heading));
  }

  /** Whether a fleet's column such as "start lat" only gives the place of the one depot. */
  private boolean repeatsTheDepot(String heading, List<Token> cells) {
    Positions places = draft.positions;
    Matcher axis = DEPOT_AXIS.matcher(heading);
    if (places == null || draft.depots.size() > 1 || !axis.matches()) return false;
    double own = (axis.group("north") != null ? places.y() : places.x())[draft.depots.get(0)];
    return cells.stream()
        .map(NumberStyle::decimalOnly)
        .allMatch(cell -> cell.isNumber() && cell.unbounded(heading) == own);
  }

  /** The numbers of the rows, as pandas and R write them or a person counts. */
  private boolean isIndex(int column, List<Token> cells) {
    String heading = table.words(column);
    boolean named =
        heading.matches("unnamed 0( 1)?|level 0|row|s ?no|sr no|sl no")
            || (!ofFleet && StopColumn.ID.fits(heading))
            || (column == 0 && heading.matches("|index"));
    return named
        && cells.size() >= table.size() - depots.size()
        && cells.stream().map(Token::text).distinct().count() == cells.size();
  }

  private boolean isName(Token cell) {
    return Stream.of(cell.text().split("[,;|/]"))
        .map(Headings::words)
        .anyMatch(part -> !part.isEmpty() && names.contains(part));
  }

  /** What the column asks for that we do not model, by its heading or by a value. */
  private Optional<String> feature(int column, List<Token> cells) {
    return Unsupported.column(table.words(column), ofFleet)
        .or(() -> cells.stream().flatMap(cell -> Unsupported.kindOfStop(cell).stream()).findAny());
  }

  /** The columns that could be constraints. */
  List<ColumnQuestion> questions() {
    return questions;
  }

  /** Adds this table's columns. A heading that the stops use otherwise is marked as the fleet's. */
  void report() {
    Map<String, String> roles = draft.columnRoles;
    List<String> remarks = draft.remarks;
    fates.forEach(
        (column, fate) -> {
          String heading = table.header().get(column).text();
          String earlier = roles.putIfAbsent(heading, fate);
          if (earlier != null && !earlier.equals(fate))
            roles.put(ofFleet ? "fleet: " + heading : heading + " (" + (column + 1) + ")", fate);
        });
    String subject = ofFleet ? "Columns of the fleet" : "Columns";
    if (!carried.isEmpty()) remarks.add(subject + " carried into the plan: " + labels(carried));
    if (!ignored.isEmpty()) remarks.add(subject + " ignored: " + labels(ignored));
    remarks.addAll(table.remarks(ofFleet ? "Vehicles" : "Stops"));
  }

  private String labels(List<Integer> columns) {
    return Headings.quoted(columns.stream().map(column -> table.place().with(table.label(column))));
  }

  /** By row. {@code also} are columns that have a role, but would not show in a plan. */
  CarriedColumns<Integer> carried(List<Integer> also) {
    List<Integer> columns = Stream.concat(also.stream(), carried.stream()).sorted().toList();
    List<List<Token>> cells = columns.stream().map(table::cellsAt).toList();
    Map<Integer, List<String>> rows = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      int at = row;
      rows.put(row, cells.stream().map(column -> column.get(at).text()).toList());
    }
    return new CarriedColumns<>(columns.stream().map(table::label).toList(), rows);
  }
}
