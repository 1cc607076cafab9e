package org.wolfepack.io.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.Token;

/** The rows of a sheet, one at a time, with each cell as a person would type it in a CSV file. */
final class SheetRows implements AutoCloseable {
  private final WorkbookParts book;
  private final SheetXml xml;
  private final MergedCells merged;

  /** Of the latest row, from 1. */
  int number;

  SheetRows(WorkbookParts book, WorkbookParts.Sheet sheet, SheetLayout layout)
      throws IOException, XMLStreamException {
    this.book = book;
    xml = new SheetXml(sheet);
    merged = new MergedCells(layout);
  }

  /** Null at the end. */
  @Nullable List<String> next() throws XMLStreamException {
    while (xml.nextIn("worksheet")) {
      if (xml.name().equals("row")) return row();
    }
    return null;
  }

  private List<String> row() throws XMLStreamException {
    String stated = xml.attribute("r");
    number = stated.isEmpty() ? number + 1 : Integer.parseInt(stated);
    if (number > SpreadsheetVersion.EXCEL2007.getMaxRows())
      throw new XMLStreamException("there can be no row " + number);
    List<String> cells = new ArrayList<>();
    int column = -1;
    while (xml.nextIn("row")) {
      if (!xml.name().equals("c")) continue;
      String place = xml.attribute("r");
      column = place.isEmpty() ? column + 1 : column(place);
      String text = cell();
      if (!text.isEmpty()) put(cells, column, text);
    }
    merged.fill(number - 1, cells);
    return cells;
  }

  private static int column(String place) {
    int letters = 0;
    while (letters < place.length() && !Character.isDigit(place.charAt(letters))) letters++;
    return CellReference.convertColStringToIndex(place.substring(0, letters));
  }

  static void put(List<String> cells, int column, String text) {
    if (column >= SpreadsheetVersion.EXCEL2007.getMaxColumns())
      throw new IllegalArgumentException("there can be no column " + (column + 1));
    while (cells.size() <= column) cells.add("");
    cells.set(column, text);
  }

  private String cell() throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    boolean formula = false;
    String value = null;
    while (xml.nextIn("c")) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> value = xml.text();
        case "t" -> value = value == null ? xml.text() : value + xml.text();
        case "rPh" -> xml.skip(); // How a Japanese name is pronounced.
        default -> {}
      }
    }
    if (formula && isPlaceholder(type, value)) return Token.UNCALCULATED;
    if (value == null || value.isBlank()) return "";
    CellFormat format = book.format(style.isEmpty() ? 0 : Integer.parseInt(style));
    return switch (type) {
      case "s" -> oneLine(book.sharedText(Integer.parseInt(value.strip())));
      case "str", "inlineStr", "e" -> oneLine(unescaped(value));
      case "b" -> List.of("1", "true").contains(value.strip()) ? "TRUE" : "FALSE";
      case "d" -> format.isoText(value.strip());
      default -> number(value.strip(), format);
    };
  }

  /** A library that writes a formula cannot calculate it, and saves no value, or a 0. */
  private boolean isPlaceholder(String type, @Nullable String value) {
    if (value == null) return true;
    if (value.isBlank()) return !type.equals("str");
    return book.awaitsCalculation && !type.equals("s") && value.matches("0(\\.0*)?");
  }

  private String number(String value, CellFormat format) {
    try {
      return format.text(new BigDecimal(value), book.from1904);
    } catch (NumberFormatException suchAsNaN) {
      return oneLine(value);
    }
  }

  /** A control character is saved as in {@code _x000D_}. */
  private static String unescaped(String text) {
    return text.contains("_x") ? new XSSFRichTextString(text).getString() : text;
  }

  private static String oneLine(String text) {
    return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}+", " ") : text;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
