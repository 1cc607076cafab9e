package org.wolfepack.io.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/** The rows of a CSV file or a sheet, as columns with roles. It notes which columns were used. */
public final class NamedTable {
  /** These add up, so one value for several rows could be each row's or their total. */
  private static final Set<ColumnRole> SUMMED =
      Set.of(
          StopColumn.DEMAND,
          StopColumn.VOLUME,
          StopColumn.PICKUP,
          StopColumn.PICKUP_VOLUME,
          StopColumn.PENALTY,
          FleetColumn.COUNT);

  public final List<Token> header;
  public final List<TableColumn> columns;

  /** The rows of the file that have, in each column that --only names, one of its values. */
  public final List<Integer> passing;

  private final TextFile text;
  private final char separator;
  private final Map<ColumnRole, TableColumn> chosen;
  private final List<List<Token>> rows = new ArrayList<>();
  private final int rowsInFile;
  private final boolean hasTitle;
  private List<Integer> kept;

  /** {@code example} is a header of such a table, for a file that has none. */
  public NamedTable(
      TextFile text, ColumnRole[] roles, ColumnChoices choices, int mostRows, String example) {
    this.text = text;
    TableHeader found = TableHeader.require(text, roles, choices, example);
    header = found.cells();
    separator = found.separator();
    hasTitle = text.peek(1).get(0).line() < header.get(0).line();
    readRows(mostRows);
    rowsInFile = rows.size();
    kept = rowsWhere(row -> true);
    columns =
        IntStream.range(0, header.size())
            .mapToObj(at -> new TableColumn(header, at, rows))
            .toList();
    chosen = choices.applyTo(this, roles);
    passing = choices.filter(this);
    // What a formula would give decides what its column is taken for.
    for (TableColumn column : columns) {
      if (column.ignored || (choices.ignoresRest() && !column.fits(roles))) continue;
      for (Token cell : column.cells()) {
        if (cell.text().equals(Token.UNCALCULATED)) cell.requireCalculated(cellOf(column));
      }
    }
  }

  private void readRows(int most) {
    CsvRows csv = new CsvRows(text, header.get(0), separator);
    csv.next();
    String hint = separator == ',' ? " Put quotes round names and numbers with commas." : "";
    for (List<Token> row; (row = csv.next()) != null; rows.add(row)) {
      Token start = row.get(0);
      if (rows.size() == most) throw Unsupported.tooLarge(start);
      if (row.size() > header.size())
        throw start.refuse(
            "this row has %s cells, but the header on line %s has %s.%s",
            row.size(), header.get(0).line(), header.size(), hint);
    }
    if (rows.isEmpty()) throw refuse("there are no rows below the header.");
  }

  /** Drops all but these rows of the file, and forgets what the others showed of the columns. */
  public void keep(List<Integer> wanted) {
    List<List<Token>> left = wanted.stream().map(rows::get).toList();
    rows.clear();
    rows.addAll(left);
    kept = wanted;
    for (TableColumn column : columns) {
      column.role = null;
      column.ruledOut.clear();
    }
  }

  /** Where a row stands among those of the file, from 1. */
  public String number(int row) {
    return String.valueOf(kept.get(row) + 1);
  }

  /** Blames the header's line, for what concerns whole columns. */
  public InputException refuse(String reason, Object... values) {
    return header.get(0).refuse(reason, values);
  }

  public int size() {
    return rows.size();
  }

  /** Without its trailing blank cells. The first takes the blame for the whole of it. */
  public List<Token> row(int row) {
    return rows.get(row);
  }

  public List<Integer> rowsWhere(IntPredicate test) {
    return IntStream.range(0, size()).filter(test).boxed().toList();
  }

  public boolean isChosen(ColumnRole role) {
    return chosen.containsKey(role);
  }

  /** The columns that may have a role: the user's choice, or else the surest headings. */
  public List<TableColumn> candidates(ColumnRole role) {
    if (isChosen(role)) return List.of(chosen.get(role));
    List<String> free = columns.stream().map(each -> isFree(each, role) ? each.words : "").toList();
    return role.findIn(free).stream().map(columns::get).toList();
  }

  private boolean isFree(TableColumn column, ColumnRole role) {
    // Whatever else a column of types says, it still marks the depots.
    return !column.ruledOut.contains(role)
        && (role == StopColumn.TYPE || !column.ignored)
        && (role == StopColumn.NAME || !chosen.containsValue(column));
  }

  /** Takes the role away from the candidates that this test picks, unless the user chose one. */
  public void ruleOut(ColumnRole role, Predicate<TableColumn> test) {
    while (!isChosen(role)) {
      List<TableColumn> out = candidates(role).stream().filter(test).toList();
      if (out.isEmpty()) return;
      out.forEach(column -> column.ruledOut.add(role));
    }
  }

  /** The same, among the candidates that have one of these headings. */
  public void ruleOut(ColumnRole role, String words, Predicate<TableColumn> test) {
    ruleOut(role, column -> column.words.matches(words) && test.test(column));
  }

  /** Whether there is a column for any of these roles. */
  public boolean has(ColumnRole... roles) {
    return Stream.of(roles).anyMatch(role -> !candidates(role).isEmpty());
  }

  public boolean isFilled(ColumnRole... roles) {
    return Stream.of(roles)
        .flatMap(role -> candidates(role).stream())
        .anyMatch(TableColumn::isFilled);
  }

  public void require(ColumnRole role) {
    if (has(role)) return;
    for (TableColumn column : columns) {
      if (!column.ignored && column.fits(role) && Qualifiers.mayChange(this, column, role))
        throw refuse(
            "%s may mean something other than the %s. If it is just that, add --column %s",
            column.heading, role.label(), Token.typed(role.key() + "=" + column.label));
    }
    String hint =
        role instanceof PlanColumn ? "" : " Name it with --column " + role.key() + "=HEADER.";
    throw refuse("there is no %s column among %s.%s", role.label(), headings(), hint);
  }

  public String headings() {
    return Token.quote(Token.texts(header));
  }

  /** Blank if there is no such column. */
  public Token heading(ColumnRole role) {
    return has(role) ? candidates(role).get(0).heading : header.get(0).with("");
  }

  /** Gives the role to its column, and returns the cells; all blank if there is no such column. */
  public List<Token> cells(ColumnRole role) {
    List<TableColumn> found = candidates(role);
    if (found.isEmpty()) return Collections.nCopies(size(), heading(role));
    TableColumn column = found.get(0);
    if (found.size() > 1 && !role.takesFirst())
      throw refuse(
          "both %s and %s could be the %s. Choose with --column %s=HEADER.",
          column.heading, found.get(1).heading, role.label(), role.key());
    if (column.role == null) column.role = role;
    String what = cellOf(column);
    for (Token cell : column.cells()) {
      if (!role.takesFirst()) cell.requireCalculated(what);
      if (SUMMED.contains(role)
          && !cell.isNothing()
          && text.merged.isFromAbove(cell.line(), column.index))
        throw cell.refuse(
            "%s is merged with the row above, so %s could be each row's %s or their total. Unmerge the cells, and give each row its own.",
            what, cell.text(), role.label());
    }
    return column.cells();
  }

  private static String cellOf(TableColumn column) {
    return "the cell under " + column.heading;
  }

  /** The {@link #cells}, written with decimal points. */
  public List<Token> numbers(ColumnRole role) {
    return withPoints(cells(role));
  }

  public List<Token> withPoints(List<Token> cells) {
    return CsvRows.withPoints(cells, separator);
  }

  /** Says which lines were left out, so that the user can see if they mattered. */
  public void noteSkipped(String subject, List<String> remarks) {
    if (size() < rowsInFile)
      remarks.add("%s: --only keeps %s of %s rows".formatted(subject, size(), rowsInFile));
    if (hasTitle) remarks.add("Header: line " + header.get(0).line() + "; skipped the lines above");
  }
}
