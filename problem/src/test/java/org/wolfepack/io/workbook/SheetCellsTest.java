package org.wolfepack.io.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/** The least workbook, with no styles and no shared texts, around the XML of a few cells. */
class SheetCellsTest {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String KINDS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String CALCULATED = "<calcPr calcId='191029'/>";
  private static final String LEFT_TO_CALCULATE = "<calcPr fullCalcOnLoad='1'/>";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <c><f>2*3</f><v>6</v></c>                           | 6
      <c><f t='shared' si='0'/><v>6</v></c>               | 6
      <c><f>2*3</f><v>0</v></c>                           | #UNCALCULATED!
      <c><f>2*3</f><v/></c>                               | #UNCALCULATED!
      <c><f>2*3</f></c>                                   | #UNCALCULATED!
      <c t='str'><f>A2</f></c>                            | #UNCALCULATED!
      <c t='str'><f>A2</f><v></v></c>                     | ``
      <c t='e'><f>1/0</f><v>#DIV/0!</v></c>               | #DIV/0!
      <c><v>0</v></c>                                     | 0
      <c s='7'><v>0.10000000000000001</v></c>             | 0.1
      <c><v>1.125</v></c>                                 | 1.1250
      <c t='b'><v>1</v></c>                               | TRUE
      <c t='str'><v>a_x000D_b_x005F_x000D_</v></c>        | a b_x000D_
      <c t='inlineStr'><is><r><t>a</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is></c> | ab
      <c t='d'><v>08:30:00</v></c>                        | 08:30
      <c t='d'><v>1899-12-31T08:30:00.000Z</v></c>        | 08:30
      <c t='d'><v>1900-01-01T01:30:00</v></c>             | 25:30
      <c t='d'><v>2026-03-02T08:30:15</v></c>             | 2026-03-02 08:30:15
      <c t='d'><v>2026-03-02</v></c>                      | 2026-03-02
      <c t='d'><v>PT26H15M</v></c>                        | 26:15
      """)
  void aCellIsReadAsAPersonWouldTypeIt(String cell, String text) throws IOException {
    assertThat(lines(save("<row>" + cell + "</row>", "", LEFT_TO_CALCULATE, xml -> xml)))
        .containsExactly(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      20  |                       | 0.354166666666667 | 08:30
      32  |                       | 0.5               | 12:00
      55  |                       | 0.5               | 12:00
      31  |                       | 46083             | 2026-03-02
      20  |                       | 46083.5           | 2026-03-02 12:00
      46  |                       | 41.5              | 996:00
      164 | [m]                   | 0.0625            | 01:30
      164 | mm:ss.0               | 0.0078125         | 00:11:15
      164 | [$-F400]h:mm:ss AM/PM | 0.75              | 18:00
      164 | 上午/下午h"时"mm"分"   | 0.75              | 18:00
      164 | #,##0.00 USD          | 0.75              | 0.75
      164 | 0.00E+00              | 0.75              | 0.75
      164 | [Red]General          | 0.75              | 0.75
      164 | 0.0 "h"               | 0.75              | 0.75 h
      """)
  void aFormatTellsTimesFromNumbers(int id, String code, BigDecimal number, String text) {
    assertThat(CellFormat.of(id, code).text(number, false)).isEqualTo(text);
  }

  @Test
  void aDateCountsFromItsWorkbooksEpoch() {
    assertThat(CellFormat.of(22, null).text(new BigDecimal("44621.5"), true))
        .isEqualTo("2026-03-02 12:00");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "<calcPr calcCompleted='0'/>", "<calcPr calcMode='manual' calcOnSave='0'/>"})
  void aZeroIsInDoubtWhereNothingHasCalculatedIt(String calculation) throws IOException {
    assertThat(lines(save("<row><c><f>2*3</f><v>0</v></c></row>", "", calculation, xml -> xml)))
        .containsExactly(Token.UNCALCULATED);
  }

  @Test
  void aZeroThatASpreadsheetCalculatedStands() throws IOException {
    assertThat(lines(save("<row><c><f>1-1</f><v>0</v></c></row>", "", CALCULATED, xml -> xml)))
        .containsExactly("0");
  }

  @Test
  void aMergedValueFillsItsAreaButMakesNoTitleAHeaderAndNoTallRowTwo() throws IOException {
    String rows = row("9") + row("1", "5", "7") + row("2", "8") + row("3", "4", "4") + row();
    String merged = "";
    for (String area : List.of("A1:C1", "B2:C3", "A4:A5", "B4:B5", "C4:C5"))
      merged += "<mergeCell ref='" + area + "'/>";

    assertThat(lines(save(rows, "<mergeCells>" + merged + "</mergeCells>", CALCULATED, xml -> xml)))
        .containsExactly("9", "1\t5\t5", "2\t5\t5", "3\t4\t4", "");
  }

  @Test
  void aStrictWorkbookIsRead() throws IOException {
    UnaryOperator<String> strict =
        xml ->
            xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replace(KINDS, "http://purl.oclc.org/ooxml/officeDocument/relationships");
    assertThat(lines(save(row("1", "2"), "", CALCULATED, strict))).containsExactly("1\t2");
  }

  @Test
  void whatIsHiddenIsNamed() throws IOException {
    String rows = row("1") + row("2").replace("<row>", "<row hidden='1'>") + "<row hidden='1'/>";
    Path file =
        save(rows, "", CALCULATED, xml -> xml.replace("name='S'", "name='S' state='hidden'"));
    try (WorkbookFile book = new WorkbookFile(file)) {
      assertThat(book.describe("S")).isEqualTo("\"S\" (a hidden sheet, with its 1 hidden row)");
    }
  }

  private static String row(String... numbers) {
    StringBuilder row = new StringBuilder("<row>");
    for (String number : numbers) row.append("<c><v>").append(number).append("</v></c>");
    return row + "</row>";
  }

  private static List<String> lines(Path file) {
    List<String> lines = new ArrayList<>();
    try (WorkbookFile book = new WorkbookFile(file);
        TextFile text = book.open("S")) {
      for (Token line; (line = text.next()) != null; ) lines.add(line.text());
    }
    return lines;
  }

  private static String link(String kind, String target) {
    return "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='r1' Type='%s/%s' Target='%s'/></Relationships>"
        .formatted(KINDS, kind, target);
  }

  private Path save(String rows, String after, String calculation, UnaryOperator<String> change)
      throws IOException {
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Default Extension='xml' ContentType='application/xml'/><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/></Types>",
            "_rels/.rels",
            link("officeDocument", "xl/workbook.xml"),
            "xl/_rels/workbook.xml.rels",
            link("worksheet", "worksheets/sheet1.xml"),
            "xl/workbook.xml",
            "<workbook xmlns='%s' xmlns:r='%s'><sheets><sheet name='S' sheetId='1' r:id='r1'/></sheets>%s</workbook>"
                .formatted(MAIN, KINDS, calculation),
            "xl/worksheets/sheet1.xml",
            "<worksheet xmlns='%s'><sheetData>%s</sheetData>%s</worksheet>"
                .formatted(MAIN, rows, after));
    Path file = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(change.apply(part.getValue()).getBytes(UTF_8));
      }
    }
    return file;
  }
}
