package org.wolfepack.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV file of customers as named columns: finds the header and the separator, and reads rows. */
final class CustomerTable {
  private static final Pattern ROUTE_LIMIT =
      Pattern.compile(
          "max(imum)? (route )?(duration|distance|length|time|stops|km|hours)"
              + "|(duration|distance|length|time) limit");

  private record Header(List<Token> cells, char separator, List<String> words, long known) {
    static Header of(List<Token> cells, char separator) {
      List<String> words = StopColumn.headings(cells);
      long known = Stream.of(StopColumn.values()).filter(c -> !c.findIn(words).isEmpty()).count();
      return new Header(cells, separator, words, known);
    }

    boolean hasDemand() {
      return !StopColumn.DEMAND.findIn(words).isEmpty();
    }

    /** A title or a line of settings above the table may use a heading's word too. */
    long score() {
      return cells.stream().anyMatch(NumberStyle::isNumber) ? known - 1 : known;
    }
  }

  private final Header header;
  private final List<List<Token>> rows = new ArrayList<>();
  private final Set<Integer> used = new HashSet<>();
  private final List<Token> preamble;

  CustomerTable(TextFile text) {
    List<Token> start = text.peek(CsvRows.HEADER_SEARCH_LINES);
    Header found = findHeader(start);
    if (found == null) throw noHeader(start);
    header = found;
    preamble = start.stream().filter(line -> line.line() < place().line()).toList();
    CsvRows csv = new CsvRows(text, place(), header.separator);
    csv.next();
    for (List<Token> row; (row = csv.next()) != null; ) {
      if (rows.size() > InstanceReader.MAX_CUSTOMERS) throw Unsupported.tooLarge(row.get(0));
      if (row.size() > header.cells.size()) throw tooWide(row);
      rows.add(row);
    }
    refuseConstraints();
    if (rows.isEmpty()) throw place().refuse("there are no rows below the header.");
  }

  static boolean hasHeader(List<Token> start) {
    Header header = findHeader(start);
    return header != null && header.known > 2;
  }

  private static @Nullable Header findHeader(List<Token> start) {
    Header best = null;
    for (int at = 0; at < start.size(); at++) {
      for (char separator : (CsvRows.SEPARATORS + ' ').toCharArray()) {
        if (start.get(at).text().indexOf(separator) < 0 && separator != ';') continue;
        Header header = Header.of(CsvRows.trial(start, at, separator), separator);
        // Split at blanks, any sentence has some known words; a header has nothing else.
        if (separator == ' ' && header.known < header.cells.size()) continue;
        boolean plausible = header.score() > 1 || (header.cells.size() == 1 && header.hasDemand());
        if (plausible && (best == null || header.score() > best.score())) best = header;
      }
    }
    return best;
  }

  private static InputException noHeader(List<Token> start) {
    for (Token line : start) {
      if (StopColumn.words(line.text()).contains("ready time")) {
        return line.refuse(Unsupported.asksFor("READY TIME", "time windows"));
      }
    }
    return start
        .get(0)
        .refuse(
            "this is neither a VRPLIB file nor a table with a header such as \"name,x,y,demand\".");
  }

  private InputException tooWide(List<Token> row) {
    String hint = header.separator == ',' ? " Put quotes round names and numbers with commas." : "";
    return row.get(0)
        .refuse(
            "this row has %s cells, but the header on line %s has %s.%s"
                .formatted(row.size(), place().line(), header.cells.size(), hint));
  }

  private void refuseConstraints() {
    for (int column = 0; column < header.cells.size(); column++) {
      if (!isFilled(column)) continue;
      String subject = "the column " + header.cells.get(column).quoted();
      String words = header.words.get(column);
      Optional<String> feature = Unsupported.feature(words);
      if (feature.isPresent()) {
        throw place()
            .refuse(Unsupported.asksFor(subject, feature.get()) + " Remove it to solve without.");
      }
      if (ROUTE_LIMIT.matcher(words).find()) {
        throw place()
            .refuse(subject + " limits routes, which only a VRPLIB file can do, with DISTANCE.");
      }
    }
  }

  /** The header's line, to blame for what concerns whole columns. */
  Token place() {
    return header.cells.get(0);
  }

  int size() {
    return rows.size();
  }

  boolean has(StopColumn column) {
    return !column.findIn(header.words).isEmpty();
  }

  /** The column's cell in every row; empty if there is no such column. */
  List<Token> cells(StopColumn column) {
    List<Integer> found = column.findIn(header.words);
    if (found.isEmpty()) return List.of();
    if (found.size() > 1 && column != StopColumn.NAME && column != StopColumn.ID) {
      throw place()
          .refuse(
              "both %s and %s could be the %s. Remove one, or name only one \"%s\"."
                  .formatted(
                      header.cells.get(found.get(0)).quoted(),
                      header.cells.get(found.get(1)).quoted(),
                      column.label(),
                      column.label()));
    }
    used.add(found.get(0));
    return cellsAt(found.get(0));
  }

  /** The cells of a column that must be there, written with decimal points. */
  List<Token> numbers(StopColumn column) {
    if (!has(column)) {
      throw place()
          .refuse(
              "there is no %s column among %s."
                  .formatted(column.label(), quoted(header.cells.stream())));
    }
    List<Token> cells = cells(column);
    // No angle has thousands.
    if (column == StopColumn.LATITUDE || column == StopColumn.LONGITUDE) {
      return cells.stream().map(NumberStyle::decimalOnly).toList();
    }
    NumberStyle style = CsvRows.numberStyle(header.separator);
    cells.forEach(style::observe);
    return cells.stream().map(style::plain).toList();
  }

  /** What was left unread, so that the user can see if it mattered. Call last. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    String ignored =
        quoted(
            IntStream.range(0, header.cells.size())
                .filter(column -> !used.contains(column) && isFilled(column))
                .mapToObj(header.cells::get));
    if (!ignored.isEmpty()) remarks.add("Columns not used: " + ignored);
    if (!preamble.isEmpty())
      remarks.add("Header: line " + place().line() + "; skipped the lines above");
    return remarks;
  }

  private static String quoted(Stream<Token> cells) {
    return String.join(", ", cells.map(Token::quoted).toList());
  }

  private boolean isFilled(int column) {
    return cellsAt(column).stream().anyMatch(cell -> !cell.text().isEmpty());
  }

  private List<Token> cellsAt(int column) {
    return rows.stream().map(row -> CsvRows.cell(row, column)).toList();
  }
}
