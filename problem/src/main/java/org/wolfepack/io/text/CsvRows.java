package org.wolfepack.io.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file from some line on, as trimmed cells that know their line. */
public final class CsvRows {
  /** The likeliest last: a comma also turns up inside numbers and names. */
  public static final String SEPARATORS = "\t;|,";

  /** How far down a file its header may be, in lines that are not blank. */
  public static final int HEADER_SEARCH_LINES = 30;

  private static final int MAX_HEADER_LINES = 8;

  private final Token first;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int width;

  /** Starts at {@code first}, a line that {@code text} has not passed. A space means any blanks. */
  public CsvRows(TextFile text, Token first, char separator) {
    this.first = first;
    try {
      parser = format(separator).parse(lines(text, separator));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = parser.iterator();
  }

  /** The next row that is not blank, without its trailing blank cells; null at the end. */
  public @Nullable List<Token> next() {
    while (true) {
      Token place = new Token(first.file(), first.line() + (int) parser.getCurrentLineNumber(), "");
      try {
        if (!records.hasNext()) return null;
        CSVRecord record = records.next();
        width = record.size();
        List<Token> cells = cells(place, record);
        if (!cells.isEmpty()) return cells;
      } catch (UncheckedIOException e) {
        throw place.refuse("a quote opens in this row and is never closed. Is the file cut off?");
      }
    }
  }

  /** The rows that are left. */
  public List<List<Token>> rest() {
    List<List<Token>> rows = new ArrayList<>();
    for (List<Token> row; (row = next()) != null; ) rows.add(row);
    return rows;
  }

  /** How many cells the latest row has in the file, with its trailing blank ones. */
  public int width() {
    return width;
  }

  /** The row that starts at {@code lines[at]} if split so; empty if it cannot be. */
  public static List<Token> trial(List<Token> lines, int at, char separator) {
    String text =
        lines.stream()
            .skip(at)
            .limit(MAX_HEADER_LINES)
            .map(line -> squeeze(line.text(), separator))
            .collect(Collectors.joining("\n"));
    try (CSVParser trial = CSVParser.parse(text, format(separator))) {
      Iterator<CSVRecord> rows = trial.iterator();
      return rows.hasNext() ? cells(lines.get(at), rows.next()) : List.of();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** The rows that start at each of some lines if split so. */
  public static List<List<Token>> trials(List<Token> lines, char separator) {
    return IntStream.range(0, lines.size()).mapToObj(at -> trial(lines, at, separator)).toList();
  }

  public static Token cell(List<Token> row, int column) {
    return column < row.size() ? row.get(column) : row.get(0).with("");
  }

  public static List<Token> column(List<List<Token>> rows, int column) {
    return rows.stream().map(row -> cell(row, column)).toList();
  }

  /** Spreadsheets separate by semicolons where the comma marks decimals. */
  public static NumberStyle numberStyle(char separator) {
    return new NumberStyle(separator == ';' ? ',' : '.');
  }

  /** The cells of one column, written with decimal points. */
  public static List<Token> withPoints(List<Token> cells, char separator) {
    NumberStyle style = numberStyle(separator);
    cells.forEach(style::observe);
    return cells.stream().map(style::plain).toList();
  }

  private static List<Token> cells(Token place, CSVRecord record) {
    List<Token> cells = new ArrayList<>(record.size());
    for (String cell : record.values()) {
      boolean plain = cell.chars().noneMatch(Character::isISOControl);
      cells.add(place.with((plain ? cell : cell.replaceAll("\\p{Cc}+", " ")).strip()));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty())
      cells.remove(cells.size() - 1);
    return cells;
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator == ' ' ? '\t' : separator)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  private static String squeeze(String line, char separator) {
    return separator == ' ' ? line.strip().replaceAll("\\s+", "\t") : line;
  }

  /** Feeds decoded lines to the parser. */
  private Reader lines(TextFile text, char separator) {
    return new Reader() {
      private String line = "";
      private int at;

      @Override
      public int read(char[] buffer, int offset, int length) {
        while (at == line.length()) {
          Token next = text.next();
          if (next == null) return -1;
          line = next.line() < first.line() ? "" : squeeze(next.text(), separator) + "\n";
          at = 0;
        }
        int count = Math.min(length, line.length() - at);
        line.getChars(at, at + count, buffer, offset);
        at += count;
        return count;
      }

      @Override
      public void close() {
        text.close();
      }
    };
  }
}
