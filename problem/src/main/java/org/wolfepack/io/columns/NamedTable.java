package org.wolfepack.io.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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
  private final Set<Integer> used = new HashSet<>();
  private final Map<ColumnRole, Set<Integer>> ruledOut = new HashMap<>();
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
    if (found == null) throw notATable(text, example);
    header = found;
    words = new ArrayList<>(Headings.of(header.cells()));
    choices.meet(roles, header.cells());
    hasTitle = text.peek(1).get(0).line() < place().line();
    CsvRows csv = new CsvRows(text, place(), header.separator());
    csv.next();
    for (List<Token> row; (row = csv.next()) != null; ) {
      if (rows.size() == mostRows) throw Unsupported.tooLarge(row.get(0));
      if (row.size() > header.cells().size()) throw tooWide(row);
      rows.add(row);
    }
    if (rows.isEmpty()) throw place().refuse("there are no rows below the header.");
  }

  private static InputException notATable(TextFile text, String example) {
    List<Token> start = text.peek(2);
    if (start.isEmpty()) return new InputException(text.path(), "the file is empty.");
    Token first = start.get(0);
    String line = first.text().strip();
    if (line.startsWith("<"))
      return first.refuse("this is HTML or XML, not a table. Save it as CSV or .xlsx.");
    if (line.startsWith("%PDF")) return first.refuse("this is a PDF file, not a table.");
    boolean split =
        CsvRows.SEPARATORS
            .chars()
            .anyMatch(separator -> CsvRows.trial(start, 0, (char) separator).size() > 1);
    return first.refuse(
        "this is neither a known instance format nor a table with a header such as \"%s\". %s"
            .formatted(
                example,
                split
                    ? "Add a first row that names the columns."
                    : "Separate the cells by commas, semicolons, tabs or bars."));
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

  /** The role's cell in every row; empty if there is no such column. */
  public List<Token> cells(ColumnRole role) {
    List<Integer> found = candidates(role);
    if (found.isEmpty()) return List.of();
    if (found.size() > 1 && role != StopColumn.NAME && role != StopColumn.ID) {
      throw place()
          .refuse(
              "both %s and %s could be the %s. Choose with --column %s=HEADER."
                  .formatted(
                      header().get(found.get(0)).quoted(),
                      header().get(found.get(1)).quoted(),
                      role.label(),
                      role.key()));
    }
    use(found.get(0));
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
    NumberStyle style = CsvRows.numberStyle(header.separator());
    cells.forEach(style::observe);
    return cells.stream().map(style::plain).toList();
  }

  public void use(int column) {
    used.add(column);
  }

  /** The columns that have something in them, and have not been read. */
  public List<Integer> unused() {
    return IntStream.range(0, words.size())
        .filter(column -> !used.contains(column) && isFilled(column))
        .boxed()
        .toList();
  }

  /** What was left unread, so that the user can see if it mattered. Call last. */
  public List<String> remarks(String columns) {
    List<String> remarks = new ArrayList<>();
    if (!unused().isEmpty())
      remarks.add(columns + " not used: " + Headings.quoted(unused().stream().map(header()::get)));
    if (hasTitle) remarks.add("Header: line " + place().line() + "; skipped the lines above");
    return remarks;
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
