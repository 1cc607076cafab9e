package org.wolfepack.io.plan;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.HyperLink;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.wolfepack.io.text.Headings;

/**
 * A worksheet that is filled from the top down, and prints on the width of one page. Text is always
 * a text cell, never a formula.
 */
final class PrintedSheet {
  private static final int MINUTES_PER_DAY = 1440;
  private static final int PADDING = 2;
  private static final int LONGEST_LINE = 90;

  /** In characters; longer text wraps. */
  private static final int MOST_WIDTH = 28;

  /** No cell holds more characters. */
  private static final int LONGEST_TEXT = 32_767;

  private static final float MARGIN_INCHES = 0.5f;
  private static final int TITLE_POINTS = 16;
  private static final int TEXT_POINTS = 10;
  private static final int LINE_POINTS = 13;
  private static final int ROW_PADDING_POINTS = 7;
  private static final int TALLEST_ROW = 409;
  private static final String FONT = "Arial";
  private static final String HEADER_FILL = "E8EBEF";
  private static final String RULE = "B8BFC7";

  /** A cell that opens a map at a latitude and longitude, such as "48.85,2.35". */
  record MapLink(String place) {
    @Override
    public String toString() {
      return "map";
    }
  }

  private final Worksheet sheet;
  private int row;
  private int longestFact;

  PrintedSheet(Workbook book, String name) {
    sheet = book.newWorksheet(name);
    sheet.paperSize(PaperSize.A4_PAPER);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    sheet.leftMargin(MARGIN_INCHES);
    sheet.rightMargin(MARGIN_INCHES);
    sheet.topMargin(MARGIN_INCHES);
    sheet.bottomMargin(MARGIN_INCHES);
  }

  void shrinkToOnePage() {
    sheet.fitToHeight((short) 1);
  }

  void title(String text) {
    put(row, 0, text).bold().fontSize(TITLE_POINTS).set();
    row++;
  }

  /** One line of text, which runs on over the empty cells beside it. */
  void line(String text) {
    put(row, 0, text).set();
    row++;
  }

  /** A long text goes on in further rows, or it would shrink the whole page. */
  void fact(String name, Object value) {
    put(row, 0, name).bold().set();
    longestFact = Math.max(longestFact, name.length());
    for (Object part :
        value instanceof String text ? wrapped(text, LONGEST_LINE) : List.of(value)) {
      StyleSetter style = put(row, 1, part).horizontalAlignment("left");
      if (part instanceof Double figure && figure != Math.rint(figure) && figure >= 1)
        style.format("0.00");
      style.set();
      row++;
    }
  }

  /** Breaks at spaces where it can. There is always at least one line. */
  private static List<String> wrapped(String text, int width) {
    List<String> lines =
        Headings.compiled("(.{1,%1$s})(\\s+|$)|(.{%1$s})".formatted(width))
            .matcher(text)
            .results()
            .map(line -> line.group().strip())
            .toList();
    return lines.isEmpty() ? List.of("") : lines;
  }

  /** The first row is the header, which every printed page repeats. */
  void table(List<List<Object>> rows) {
    sheet.repeatRows(row);
    int[] widths =
        IntStream.range(0, rows.get(0).size()).map(column -> width(rows, column)).toArray();
    for (int column = 0; column < widths.length; column++) {
      sheet.width(column, widths[column] + PADDING);
      int own = column;
      boolean hasWords =
          rows.stream()
              .skip(1)
              .anyMatch(cells -> cells.get(own) instanceof String text && !text.isEmpty());
      for (int at = 0; at < rows.size(); at++) {
        StyleSetter style = put(row + at, column, rows.get(at).get(column));
        style
            .horizontalAlignment(hasWords ? "left" : "center")
            .verticalAlignment("center")
            .wrapText(true);
        if (at == 0) style.bold().fillColor(HEADER_FILL);
        style.borderStyle(BorderStyle.THIN).borderColor(RULE).set();
      }
    }
    for (List<Object> cells : rows) {
      int lines =
          IntStream.range(0, widths.length)
              .map(column -> wrapped(shown(cells.get(column)), widths[column]).size())
              .max()
              .orElse(1);
      sheet.rowHeight(row++, Math.min(TALLEST_ROW, ROW_PADDING_POINTS + LINE_POINTS * lines));
    }
  }

  /** In characters. A heading wraps, so that it need not widen its column. */
  private int width(List<List<Object>> rows, int column) {
    Stream<String> heading = Stream.of(rows.get(0).get(column).toString().split(" "));
    int longest =
        Stream.concat(heading, rows.stream().skip(1).map(cells -> shown(cells.get(column))))
            .mapToInt(String::length)
            .max()
            .orElse(0);
    return Math.min(MOST_WIDTH, Math.max(longest, column == 0 ? Math.max(1, longestFact) : 1));
  }

  private static String shown(Object cell) {
    return cell instanceof TimeOfDay moment
        ? moment.notation().minute(moment.time())
        : cell.toString();
  }

  void freezeTopRow() {
    sheet.freezePane(0, 1);
  }

  private StyleSetter put(int row, int column, Object cell) {
    StyleSetter style = sheet.style(row, column).fontName(FONT).fontSize(TEXT_POINTS);
    if (cell instanceof TimeOfDay moment) {
      boolean clock = moment.notation().clock();
      double minute = (double) Math.round(moment.time());
      sheet.value(
          row,
          column,
          clock ? minute / MINUTES_PER_DAY : RouteTable.figure(moment.time()).doubleValue());
      return clock ? style.format("[hh]:mm") : style;
    }
    if (cell instanceof Number number) {
      sheet.value(row, column, number);
      return style;
    }
    String text = cell.toString();
    if (cell instanceof MapLink link) {
      sheet.hyperlink(
          row, column, HyperLink.external("https://maps.google.com/?q=" + link.place, text));
      return style.fontColor("1F5FB0").underlined();
    }
    if (text.isEmpty()) return style;
    sheet.value(row, column, text.substring(0, Math.min(LONGEST_TEXT, text.length())));
    // So that it stays text when someone edits it.
    return style.format("@");
  }
}
