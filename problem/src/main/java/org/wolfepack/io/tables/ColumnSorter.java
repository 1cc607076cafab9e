package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wolfepack.io.columns.Contents;
import org.wolfepack.io.columns.Descriptions;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.PlanColumn;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.TableColumn;
import org.wolfepack.io.columns.YesNo;
import org.wolfepack.io.draft.ColumnReport;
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

  private static final String CARRIED = "carried";
  private static final String IGNORED = "ignored";

  private final Draft draft;
  private final NamedTable table;
  private final boolean ofFleet;
  private final List<Integer> depots;

  /** As words: those of vehicles, drivers, skills, stops and depots that a cell might refer to. */
  private final Set<String> names = new HashSet<>();

  private final boolean ignoresRest;
  private final Map<TableColumn, String> fates = new LinkedHashMap<>();

  /** The columns that could be constraints. */
  final List<ColumnQuestion> questions = new ArrayList<>();

  /** Call once every role has its column. */
  ColumnSorter(NamedTable table, Companions others, Draft draft) {
    this.draft = draft;
    this.table = table;
    ofFleet = table != others.stopsTable;
    ignoresRest = others.choices.ignoresRest();
    depots = ofFleet ? List.of() : draft.depots;
    for (List<String> labels : draft.places.spellings()) {
      for (int site = 0; site < labels.size(); site++) {
        // Where there is one depot, naming it says nothing.
        if (!draft.depots.equals(List.of(site))) names.add(Headings.words(labels.get(site)));
      }
    }
    if (!ofFleet && others.fleet != null) others.fleet.names().forEach(names::add);
    table.columns.forEach(this::sort);
  }

  private void sort(TableColumn column) {
    List<Token> cells = valuesIn(column);
    if (column.role != null) {
      fates.put(column, column.role.key());
    } else if (column.ignored || ignoresRest || !column.isFilled()) {
      if (column.isFilled() || !column.words.isEmpty()) fates.put(column, IGNORED);
    } else if (cells.isEmpty() || column.matched || isHarmless(column, cells)) {
      fates.put(column, CARRIED);
    } else {
      Contents contents = Contents.of(cells, this::isName);
      questions.add(
          new ColumnQuestion(
              table, ofFleet, column, cells, contents, Unsupported.feature(column.words)));
    }
  }

  /** A depot's cell is mostly a filler, so it counts only where the customers have none. */
  private List<Token> valuesIn(TableColumn column) {
    List<Token> all = column.cells();
    List<Token> values =
        table.rowsWhere(row -> !depots.contains(row)).stream()
            .map(all::get)
            .filter(cell -> !TimeCell.isUnset(cell))
            .collect(Collectors.toCollection(ArrayList::new));
    boolean none = values.isEmpty();
    boolean allNo = values.stream().allMatch(YesNo::isNo);
    for (int depot : depots) {
      Token cell = all.get(depot);
      boolean isAmount = Contents.of(cell, this::isName) == Contents.NUMBERS && !YesNo.isNo(cell);
      if (!TimeCell.isUnset(cell) && (none || (allNo && isAmount))) values.add(cell);
    }
    return values;
  }

  private boolean isHarmless(TableColumn column, List<Token> cells) {
    String heading = column.words;
    if (describes(column, cells)) return !marksPickups(column);
    Contents contents = Contents.of(cells, this::isName);
    boolean constant =
        cells.size() >= table.size() - depots.size()
            && cells.stream().allMatch(cell -> cell.text().equalsIgnoreCase(cells.get(0).text()));
    // A filter that found nothing here shows that this date or status is not the one to plan.
    if (column.filtered && !Descriptions.isToBePlanned(cells.get(0))) return false;
    if (constant && Descriptions.isIdle(heading, cells.get(0), contents)) return true;
    if (Descriptions.isStatus(heading)
        || Unsupported.suggestsRule(heading)
        || cells.stream().anyMatch(StopLoads::isPickup)) return false;
    if (contents == Contents.FREE_TEXT) return true;
    return constant
        && contents == Contents.LABELS
        && !OPEN_END.matcher(Headings.words(cells.get(0).text())).matches();
  }

  /** Whether it says just "collection", or the like, of a stop that was read as a delivery. */
  private boolean marksPickups(TableColumn column) {
    List<Token> cells = column.cells();
    return !ofFleet
        && table.rowsWhere(row -> StopLoads.isPickup(cells.get(row))).stream()
            .anyMatch(row -> !depots.contains(row) && !StopLoads.collects(draft, row));
  }

  private boolean describes(TableColumn column, List<Token> cells) {
    String heading = column.words;
    if (isIndex(column, cells)) return true;
    if (ofFleet) return Descriptions.ofVehicle(heading) || repeatsTheDepot(heading, cells);
    // The state of an address is no status.
    if (heading.equals("state"))
      return table.columns.stream()
              .anyMatch(other -> other.words.matches("city|zip( ?code)?|post(al)? ?code"))
          ? cells.stream().noneMatch(Descriptions::isToBePlanned)
          : cells.stream().allMatch(cell -> cell.text().matches("(?!OK|NEW)[A-Z]{2,3}"));
    return Descriptions.ofStop(heading)
        || column.fits(StopColumn.NAME, StopColumn.SITE, StopColumn.COORDINATES)
        || column.fits(StopColumn.X, StopColumn.Y, StopColumn.LATITUDE, StopColumn.LONGITUDE);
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
  private boolean isIndex(TableColumn column, List<Token> cells) {
    String heading = column.words;
    boolean named =
        heading.matches("unnamed 0( 1)?|level 0|row|s ?no|sr no|sl no")
            || (!ofFleet && StopColumn.ID.fits(heading))
            || (column.index == 0 && heading.matches("|index"));
    return named
        && cells.size() >= table.size() - depots.size()
        && cells.stream().map(Token::text).distinct().count() == cells.size();
  }

  private boolean isName(Token cell) {
    return Stream.of(cell.text().split("[,;|/]"))
        .map(Headings::words)
        .anyMatch(part -> !part.isEmpty() && names.contains(part));
  }

  /** Tells the draft what became of each column. Call once the fleet has been read. */
  void report() {
    Map<String, String> roles = draft.columnRoles;
    fates.forEach(
        (column, fate) -> {
          String heading = column.heading.text();
          String earlier = roles.putIfAbsent(heading, fate);
          // A heading that the stops use otherwise is marked as the fleet's.
          if (earlier != null && !earlier.equals(fate))
            roles.put(
                ofFleet ? "fleet: " + heading : heading + " (" + (column.index + 1) + ")", fate);
        });
    remark("carried into the plan", column -> CARRIED.equals(fates.get(column)));
    remark(IGNORED, column -> IGNORED.equals(fates.get(column)) && column.isFilled());
    table.noteSkipped(ofFleet ? "Vehicles" : "Stops", draft.remarks);
    for (TableColumn column : table.columns) {
      if (!column.copied && !CARRIED.equals(fates.get(column))) continue;
      String heading = headingInPlans(column.label);
      draft.carried.add(new ColumnReport.Carried(column.label, heading, ofFleet, column.texts()));
    }
  }

  /**
   * One that a plan uses itself, or would mistake when read back, says whose it is: "order of
   * stop".
   */
  private String headingInPlans(String label) {
    List<String> taken = draft.carried.stream().map(ColumnReport.Carried::heading).toList();
    boolean clashes = taken.contains(label) || PlanColumn.isTaken(Headings.plain(label));
    String stem = !clashes ? label : label + (ofFleet ? " of vehicle" : " of stop");
    String free = stem;
    for (int copy = 2; taken.contains(free); copy++) free = stem + " " + copy;
    return free;
  }

  private void remark(String fate, Predicate<TableColumn> test) {
    List<String> labels = table.columns.stream().filter(test).map(column -> column.label).toList();
    if (!labels.isEmpty())
      draft.remarks.add(
          (ofFleet ? "Columns of the fleet " : "Columns ") + fate + ": " + Token.quote(labels));
  }
}
