package org.wolfepack.io.workbook;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.wolfepack.io.text.InputException;

/**
 * Streams a sheet as text, a line for each row, so that every reader of tables reads sheets too.
 */
final class SheetText extends Reader {
  private static final long MAX_CELLS = 30_000_000;

  private final Path file;
  private final SheetRows rows;
  private final StringBuilder line = new StringBuilder();
  private int at;
  private int rowsRead;
  private int width;
  private long cells;

  SheetText(Path file, SheetRows rows) {
    this.file = file;
    this.rows = rows;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    if (at == line.length() && !WorkbookFile.reading(file, this::advance)) return -1;
    int count = Math.min(length, line.length() - at);
    line.getChars(at, at + count, buffer, offset);
    at += count;
    return count;
  }

  private boolean advance() throws XMLStreamException {
    List<String> row = rows.next();
    if (row == null) return false;
    cells += row.isEmpty() ? 0 : Math.max(width, row.size());
    if (cells > MAX_CELLS)
      throw new InputException(file, "a sheet is too large: the limit is 30 million cells.");
    line.setLength(0);
    at = 0;
    for (; rowsRead < rows.number - 1; rowsRead++) line.append('\n');
    rowsRead++;
    append(row);
    return true;
  }

  /** A sheet does not store its empty cells, so a row is filled to the width of those above it. */
  private void append(List<String> texts) {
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

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
