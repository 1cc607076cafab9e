package org.wolfepack.io.workbook;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.InputException;

/**
 * Streams a sheet as text, a line for each row, so that every reader of tables reads sheets too.
 */
final class SheetText extends Reader {
  private static final int MAX_ROWS = 1 << 20;
  private static final int MAX_COLUMNS = 1 << 14;
  private static final long MAX_CELLS = 30_000_000;
  private static final int SECONDS_PER_DAY = 86_400;

  /** Quoted text, colours, locales and escapes, whose letters are not a format's own. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].");

  private final Path file;
  private final Stream<Row> stream;
  private final Iterator<Row> rows;
  private final StringBuilder line = new StringBuilder();
  private final Map<String, String> formats = new HashMap<>();
  private int at;
  private int rowsRead;
  private int width;
  private long cells;

  SheetText(Path file, Sheet sheet) throws IOException {
    this.file = file;
    stream = sheet.openStream();
    rows = stream.iterator();
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    if (at == line.length() && !advance()) return -1;
    int count = Math.min(length, line.length() - at);
    line.getChars(at, at + count, buffer, offset);
    at += count;
    return count;
  }

  private boolean advance() {
    try {
      if (!rows.hasNext()) return false;
      Row row = rows.next();
      cells += row.getCellCount();
      if (row.getRowNum() > MAX_ROWS || row.getCellCount() > MAX_COLUMNS || cells > MAX_CELLS)
        throw new InputException(file, "a sheet is too large: the limit is 30 million cells.");
      line.setLength(0);
      at = 0;
      for (; rowsRead < row.getRowNum() - 1; rowsRead++) line.append('\n');
      rowsRead++;
      append(row);
      return true;
    } catch (InputException refused) {
      throw refused;
    } catch (RuntimeException damage) {
      throw WorkbookFile.damaged(file, damage);
    }
  }

  /** A sheet does not store its empty cells, so a row is filled to the width of those above it. */
  private void append(Row row) {
    List<String> texts =
        IntStream.range(0, row.getCellCount())
            .mapToObj(column -> text(row.getCell(column)))
            .toList();
    int filled = texts.size();
    while (filled > 0 && texts.get(filled - 1).isEmpty()) filled--;
    width = Math.max(width, filled);
    for (int column = 0; column < width && filled > 0; column++) {
      String text = column < filled ? texts.get(column) : "";
      if (column > 0) line.append('\t');
      line.append(text.indexOf('"') < 0 ? text : '"' + text.replace("\"", "\"\"") + '"');
    }
    line.append('\n');
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) return "";
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) return number(number, format(cell));
    if (value instanceof Boolean truth) return truth ? "TRUE" : "FALSE";
    String text =
        value != null ? value.toString() : Objects.requireNonNullElse(cell.getRawValue(), "");
    if (value == null && text.isEmpty() && cell.getFormula() != null)
      return "a formula with no value; save it in a spreadsheet program";
    return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}+", " ") : text;
  }

  /** The letters of the cell's number format. */
  private String format(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return "h";
    if ((id >= 14 && id <= 17) || id == 22) return id == 22 ? "dh" : "d";
    String format = cell.getDataFormatString();
    return format == null
        ? ""
        : formats.computeIfAbsent(
            format,
            all ->
                LITERAL
                    .matcher(all.toLowerCase(Locale.ROOT))
                    .replaceAll("")
                    .replace("general", ""));
  }

  private static String number(BigDecimal number, String format) {
    boolean timed = format.contains("h") || format.contains("s");
    boolean dated = format.contains("d") || format.contains("y");
    double days = number.doubleValue();
    if (!(timed || dated) || days < 0 || days > 1e6) {
      BigDecimal plain = number.stripTrailingZeros();
      if (Math.abs(plain.scale()) > 100) return plain.toString();
      // With three decimals, the point could be taken for a mark of thousands.
      return plain.toPlainString() + (plain.scale() == 3 ? "0" : "");
    }
    long seconds = Math.round(days * SECONDS_PER_DAY);
    // A time of day that was typed with its date keeps that, whatever the format shows.
    boolean hasDay = days >= 40;
    String day =
        hasDay || !timed
            ? LocalDate.of(1899, 12, 30).plusDays(seconds / SECONDS_PER_DAY) + " "
            : "";
    if (!timed && seconds % SECONDS_PER_DAY == 0) return day.strip();
    if (hasDay) seconds %= SECONDS_PER_DAY;
    return day
        + String.format(
                Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
            .replaceFirst(":00$", "");
  }

  @Override
  public void close() {
    stream.close();
  }
}
