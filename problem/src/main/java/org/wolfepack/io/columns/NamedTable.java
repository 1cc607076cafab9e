package org.wolfepack.io.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/** The rows of a CSV file or a sheet, as columns with roles. It notes which columns were used. */
public final class NamedTable {
  static final int MAX_COLUMNS = 1000;

  private final TableHeader header;
  private final List<String> words;
  private final List<? extends ColumnRole> roles;
  private final ColumnChoices choices;
  private final List<List<Token>> rows = new ArrayList<>();

  /** Where each row stands among those of the file, from 1. */
  private final List<Integer> numbers = new ArrayList<>();

  private final int rowsInFile;
  private final Map<Integer, ColumnRole> used = new HashMap<>();
  private final Set<Integer> ignored;
  private final Map<ColumnRole, Set<Integer>> ruledOut = new HashMap<>();

  private final RowSelection selection;
  private final SpreadsheetCells doubts;
  private final boolean hasTitle;

  /** {@code example} is a header of such a table, for a file that has none. */
  public NamedTable(
      TextFile text,
      List<? extends ColumnRole> roles,
      ColumnChoices choices,
      int mostRows,
      String example) {
    this.roles = roles;
    this.choices = choices;
    TableHeader found = TableHeader.find(text, roles, choices);
    if (found == null) found = TableHeader.guess(text);
    if (found == null) throw TableHeader.notATable(text, example);
    header = found;
    words = new ArrayList<>(Headings.of(header.cells()));
    choices.meet(roles, header.cells());
    ignored = choices.ignoredIn(header.cells());
    hasTitle = text.peek(1).get(0).line() < place().line();
    CsvRows csv = new CsvRows(text, place(), header.separator());
    csv.next();
    for (List<Token> row; (row = csv.next()) != null; ) {
      if (rows.size() == mostRows) throw Unsupported.tooLarge(row.get(0));
      if (row.size() > header.cells().size()) throw tooWide(row);
      rows.add(row);
      numbers.add(rows.size());
    }
    if (rows.isEmpty()) throw place().refuse("there are no rows below the header.");
    rowsInFile = rows.size();
    selection = RowSelection.of(this, choices);
    doubts = new SpreadsheetCells(text, header.cells());
    for (int column = 0; column < words.size(); column++) {
      String heading = words.get(column);
      boolean counts = !ignoresRest() || roles.stream().anyMatch(role -> role.fits(heading));
      if (counts && !isIgnored(column)) doubts.requireCalculated(column, cellsAt(column));
    }
  }

  private NamedTable(NamedTable all, List<Integer> kept) {
    header = all.header;
    words = new ArrayList<>(all.words);
    roles = all.roles;
    choices = all.choices;
    ignored = all.ignored;
    doubts = all.doubts;
    hasTitle = all.hasTitle;
    rowsInFile = all.rowsInFile;
    selection = all.selection;
    kept.forEach(row -> rows.add(all.rows.get(row)));
    kept.forEach(row -> numbers.add(all.numbers.get(row)));
  }

  /** A table of just these rows. */
  public NamedTable keeping(List<Integer> kept) {
    return new NamedTable(this, kept);
  }

  /** Its rows are those of the file, whichever this table keeps. */
  public RowSelection selection() {
    return selection;
  }

  /** Whether --ignore names a column. */
  public boolean isIgnored(int column) {
    return ignored.contains(column);
  }

  public boolean ignoresRest() {
    return choices.ignoresRest();
  }

  /** Where a row stands among those of the file, from 1. */
  public int number(int row) {
    return numbers.get(row);
  }

  public String label(int column) {
    return ColumnChoices.label(header(), column);
  }

  private InputException tooWide(List<Token> row) {
    String hint =
        header.separator() == ',' ? " Put quotes round names and numbers with commas." : "";
    return row.get(0)
        .refuse(
            "this row has %s cells, but the header on line %s has %s.%s"
                .formatted(row.size(), place().line(), header.cells().size(), hint));
  }

  /** The header's line, to blame for what concerns whole columns. */
  public Token place() {
    return header.place();
  }

  public List<Token> header() {
    return header.cells();
  }

  public int size() {
    return rows.size();
  }

  /** The first cell of a row, to blame for the whole of it. */
  public Token row(int row) {
    return rows.get(row).get(0);
  }

  public boolean isChosen(ColumnRole role) {
    return choices.position(role, header()) >= 0;
  }

  /** The columns that may have a role: the user's choice, or else the surest headings. */
  public List<Integer> candidates(ColumnRole role) {
    if (isChosen(role)) return List.of(choices.position(role, header()));
    List<String> free = new ArrayList<>(words);
    ruledOut.getOrDefault(role, Set.of()).forEach(column -> free.set(column, ""));
    // Whatever else a column of types says, it still marks the depots.
    if (role != StopColumn.TYPE) ignored.forEach(column -> free.set(column, ""));
    for (ColumnRole other : roles) {
      if (role != StopColumn.NAME && isChosen(other))
        free.set(choices.position(other, header()), "");
    }
    return Headings.find(role.headings(), free);
  }

  /** Takes the role away from the candidates that this test picks, unless the user chose one. */
  public void ruleOut(ColumnRole role, IntPredicate column) {
    while (!isChosen(role)) {
      List<Integer> out = candidates(role).stream().filter(column::test).toList();
      if (out.isEmpty()) return;
      ruledOut.computeIfAbsent(role, none -> new HashSet<>()).addAll(out);
    }
  }

  /** Takes a column as if it had this heading. */
  public void readAs(int column, String heading) {
    words.set(column, heading);
  }

  public boolean has(ColumnRole role) {
    return !candidates(role).isEmpty();
  }

  /** A column's heading as words, without its unit. */
  public String words(int column) {
    return words.get(column);
  }

  public Token heading(ColumnRole role) {
    return header().get(candidates(role).get(0));
  }

  public Token headingOrBlank(ColumnRole role) {
    return has(role) ? heading(role) : place().with("");
  }

  public List<Token> cellsOrBlanks(ColumnRole role) {
    return has(role) ? cells(role) : Collections.nCopies(size(), place().with(""));
  }

  public List<Token> numbersOrBlanks(ColumnRole role) {
    return has(role) ? numbers(role) : cellsOrBlanks(role);
  }

  /** The role's cell in every row; empty if there is no such column. */
  public List<Token> cells(ColumnRole role) {
    List<Integer> found = candidates(role);
    if (found.isEmpty()) return List.of();
    if (found.size() > 1 && !role.takesFirst()) {
      throw place()
          .refuse(
              "both %s and %s could be the %s. Choose with --column %s=HEADER."
                  .formatted(
                      header().get(found.get(0)).quoted(),
                      header().get(found.get(1)).quoted(),
                      role.label(),
                      role.key()));
    }
    use(found.get(0), role);
    doubts.requireFit(found.get(0), cellsAt(found.get(0)), role);
    return cellsAt(found.get(0));
  }

  /** The cells of a column that must be there. */
  public List<Token> required(ColumnRole role) {
    if (has(role)) return cells(role);
    throw place()
        .refuse(
            "there is no %s column among %s.%s"
                .formatted(
                    role.label(),
                    Headings.quoted(header().stream()),
                    role instanceof PlanColumn
                        ? ""
                        : " Name it with --column " + role.key() + "=HEADER."));
  }

  /** The same, written with decimal points. */
  public List<Token> numbers(ColumnRole role) {
    List<Token> cells = required(role);
    // No angle has thousands.
    if (role == StopColumn.LATITUDE || role == StopColumn.LONGITUDE)
      return cells.stream().map(NumberStyle::decimalOnly).toList();
    return withPoints(cells);
  }

  List<Token> withPoints(List<Token> cells) {
    NumberStyle style = CsvRows.numberStyle(header.separator());
    cells.forEach(style::observe);
    return cells.stream().map(style::plain).toList();
  }

  public void use(int column, ColumnRole role) {
    used.putIfAbsent(column, role);
  }

  /** Takes back a column's role, since it says more than that role does. */
  public void release(int column) {
    used.remove(column);
  }

  /** The role for which a column has been read; null if none. */
  public @Nullable ColumnRole roleOf(int column) {
    return used.get(column);
  }

  /** Which lines were left out, so that the user can see if they mattered. */
  public List<String> remarks(String subject) {
    List<String> remarks = new ArrayList<>();
    if (size() < rowsInFile)
      remarks.add("%s: --only keeps %s of %s rows".formatted(subject, size(), rowsInFile));
    if (hasTitle) remarks.add("Header: line " + place().line() + "; skipped the lines above");
    return remarks;
  }

  public List<String> texts(int row) {
    return rows.get(row).stream().map(Token::text).toList();
  }

  public boolean isFilled(ColumnRole role) {
    return candidates(role).stream().anyMatch(this::isFilled);
  }

  public long filledCells(int row) {
    return rows.get(row).stream().filter(cell -> !cell.text().isEmpty()).count();
  }

  public boolean isFilled(int column) {
    return cellsAt(column).stream().anyMatch(cell -> !cell.text().isEmpty());
  }

  public List<Token> cellsAt(int column) {
    return rows.stream().map(row -> CsvRows.cell(row, column)).toList();
  }
}
