package org.wolfepack.io.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;

/**
 * What the user says of columns: their roles, which to ignore, and which rows to keep. Each choice
 * applies to whichever tables have its heading.
 */
public final class ColumnChoices {
  /** For --ignore: every column that has no role. */
  private static final String REST = "rest";

  private final Map<String, String> headings;
  private final List<String> ignored;
  private final List<RowFilter> filters;

  // The choices that some table has met, and the cells in which each filter has looked.
  private final Set<String> metRoles = new HashSet<>();
  private final Set<String> metIgnored = new HashSet<>(Set.of(REST));
  private final Set<RowFilter> metFilters = new HashSet<>();
  private final Map<RowFilter, List<Token>> searched = new HashMap<>();

  public ColumnChoices(
      Map<String, String> headings, List<String> ignored, List<RowFilter> filters) {
    this.headings = new TreeMap<>(headings);
    this.ignored = ignored;
    this.filters = filters;
  }

  public static ColumnChoices none() {
    return new ColumnChoices(Map.of(), List.of(), List.of());
  }

  /** Keeps the choice of a role from the tables that are yet to be read. */
  public void withdraw(ColumnRole role) {
    headings.remove(role.key());
  }

  /** What messages and options call a column: its heading, or "column 3" if it has none. */
  public static String label(List<Token> header, int column) {
    return header.get(column).isEmpty() ? "column " + (column + 1) : header.get(column).text();
  }

  /** The columns with exactly this heading, or else with the same words. */
  private static List<Integer> positions(String wanted, List<Token> header) {
    List<Integer> all = IntStream.range(0, header.size()).boxed().toList();
    List<Integer> exact =
        all.stream().filter(at -> header.get(at).text().equals(wanted.strip())).toList();
    String words = Headings.words(wanted);
    if (!exact.isEmpty() || words.isEmpty()) return exact;
    return all.stream().filter(at -> Headings.words(label(header, at)).equals(words)).toList();
  }

  /** The position of the role's chosen heading, if that is here. */
  public Optional<Integer> position(ColumnRole role, List<Token> header) {
    String wanted = headings.get(role.key());
    return wanted == null ? Optional.empty() : positions(wanted, header).stream().findFirst();
  }

  /** The same, for a table that is being read, so that the choice counts as met. */
  public Optional<Integer> meet(ColumnRole role, List<Token> header) {
    if (position(role, header).isPresent()) metRoles.add(role.key());
    return position(role, header);
  }

  /** Marks the columns that --ignore names, and returns those that --column does. */
  Map<ColumnRole, TableColumn> applyTo(NamedTable table, ColumnRole[] roles) {
    for (String heading : ignored) {
      for (int at : positions(heading, table.header)) {
        table.columns.get(at).ignored = true;
        metIgnored.add(heading);
      }
    }
    Map<ColumnRole, TableColumn> chosen = new HashMap<>();
    for (ColumnRole role : roles)
      meet(role, table.header).ifPresent(at -> chosen.put(role, table.columns.get(at)));
    return chosen;
  }

  /** The rows that pass --only. Values that a column lacks altogether are the other table's. */
  List<Integer> filter(NamedTable table) {
    List<Integer> passing = new ArrayList<>(table.rowsWhere(row -> true));
    for (TableColumn column : table.columns) {
      List<RowFilter> named =
          filters.stream()
              .filter(
                  filter -> positions(filter.heading(), table.header).indexOf(column.index) == 0)
              .toList();
      if (named.isEmpty()) continue;
      List<Token> cells = column.cells();
      named.forEach(filter -> searched.put(filter, cells));
      List<RowFilter> met = named.stream().filter(filter -> column.any(filter::keeps)).toList();
      metFilters.addAll(met);
      column.filtered = true;
      column.matched = !met.isEmpty();
      if (column.matched)
        passing.removeIf(row -> met.stream().noneMatch(filter -> filter.keeps(cells.get(row))));
    }
    if (passing.isEmpty()) throw table.refuse("no row has all the values that --only asks for.");
    return passing;
  }

  /** What --ignore calls a sheet, which may have the name of a column that is needed. */
  public static String sheetLabel(String sheet) {
    return "sheet:" + sheet;
  }

  /** Whether --ignore names this sheet; if so, that choice counts as met. */
  public boolean ignoresSheet(String sheet) {
    List<String> naming = ignored.stream().filter(sheetLabel(sheet)::equalsIgnoreCase).toList();
    metIgnored.addAll(naming);
    return !naming.isEmpty();
  }

  public boolean ignoresRest() {
    return ignored.contains(REST);
  }

  public boolean hasFilters() {
    return !filters.isEmpty();
  }

  /** Refuses the choice of a role that no table has met, unless it is one of the {@code later}. */
  public void requireMet(List<Token> header, ColumnRole[]... later) {
    TreeMap<String, String> unmet = new TreeMap<>(headings);
    unmet.keySet().removeAll(metRoles);
    Stream.of(later).flatMap(Stream::of).forEach(role -> unmet.remove(role.key()));
    if (!unmet.isEmpty())
      throw unknown("--column " + unmet.firstKey(), unmet.firstEntry().getValue(), header);
  }

  /** Refuses an --ignore or an --only that met nothing, since it is probably misspelt. */
  public void requireAnswersMet(List<Token> header) {
    for (String heading : ignored) {
      if (!metIgnored.contains(heading)) throw unknown("--ignore", heading, header);
    }
    for (RowFilter filter : filters) {
      if (metFilters.contains(filter)) continue;
      List<Token> cells = searched.get(filter);
      if (cells == null) throw unknown("--only", filter.heading(), header);
      throw new InputException(
          cells.get(0).file(),
          "--only asks for %s, but the column %s has only %s.",
          Token.quote(filter.value()),
          Token.quote(filter.heading()),
          Token.quote(cells.stream().map(Token::text).distinct().toList()));
    }
  }

  private static InputException unknown(String option, String heading, List<Token> header) {
    String columns = Token.quote(Token.texts(header));
    return header
        .get(0)
        .refuse("%s names %s, but the columns are %s.", option, Token.quote(heading), columns);
  }
}
