package org.wolfepack.io.plan;

import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.HyperLink;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A worksheet that is filled from the top down, and prints on the width of one page. Text is always
 * a text cell, never a formula.
 */
final class PrintedSheet {
  private static final int MINUTES_PER_DAY = 1440;
  private static final int LEAST_WIDTH = 4;

  /** In characters; longer text wraps. */
  private static final int MOST_WIDTH = 28;

  /** No cell holds more characters. */
  private static final int LONGEST_TEXT = 32_767;

  private static final float MARGIN_INCHES = 0.5f;
  private static final int TITLE_POINTS = 16;
  private static final int TEXT_POINTS = 10;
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
    put(0, text).bold().fontSize(TITLE_POINTS).set();
    row++;
  }

  /** One line of text, which runs on over the empty cells beside it. */
  void line(String text) {
    put(0, text).set();
    row++;
  }

  void fact(String name, Object value) {
    put(0, name).bold().set();
    StyleSetter style = put(1, value).horizontalAlignment("left");
    if (value instanceof Double figure && figure != Math.rint(figure) && figure >= 1)
      style.format("0.00");
    style.set();
    longestFact = Math.max(longestFact, name.length());
    row++;
  }

  /** The first row is the header, which every printed page repeats. */
  void table(List<List<Object>> rows) {
    sheet.repeatRows(row);
    boolean[] words = new boolean[rows.get(0).size()];
    for (int column = 0; column < words.length; column++) {
      int longest = column == 0 ? longestFact : 0;
      for (int at = 0; at < rows.size(); at++) {
        Object cell = rows.get(at).get(column);
        longest = Math.max(longest, at == 0 ? longestWord(cell.toString()) : length(cell));
        words[column] |= at > 0 && cell instanceof String text && !text.isEmpty();
      }
      sheet.width(column, Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, longest + 2)));
    }
    for (int at = 0; at < rows.size(); at++, row++) {
      for (int column = 0; column < words.length; column++) {
        StyleSetter style = put(column, rows.get(at).get(column));
        style
            .horizontalAlignment(words[column] ? "left" : "center")
            .verticalAlignment("top")
            .wrapText(true);
        style.borderStyle(BorderStyle.THIN).borderColor(RULE);
        if (at == 0) style.bold().fillColor(HEADER_FILL);
        style.set();
      }
    }
  }

  /** A heading wraps, so that it need not widen its column. */
  private static int longestWord(String heading) {
    return Stream.of(heading.split(" ")).mapToInt(String::length).max().orElse(0);
  }

  private static int length(Object cell) {
    return (cell instanceof TimeOfDay moment
            ? moment.notation().minute(moment.time())
            : cell.toString())
        .length();
  }

  void freezeTopRow() {
    sheet.freezePane(0, 1);
  }

  private StyleSetter put(int column, Object cell) {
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
