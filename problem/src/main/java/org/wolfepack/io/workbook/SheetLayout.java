package org.wolfepack.io.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * What takes a pass of its own, since a sheet lists its merged cells after its rows.
 *
 * @param merged by their first row
 */
record SheetLayout(List<CellRangeAddress> merged, int hiddenRows) {
  static SheetLayout of(WorkbookParts.Sheet sheet) throws IOException, XMLStreamException {
    List<CellRangeAddress> merged = new ArrayList<>();
    int hiddenRows = 0;
    boolean inHiddenRow = false;
    try (SheetXml xml = new SheetXml(sheet)) {
      while (xml.nextIn("worksheet")) {
        switch (xml.name()) {
          case "mergeCell" -> merged.add(CellRangeAddress.valueOf(xml.attribute("ref")));
          case "row" -> inHiddenRow = List.of("1", "true").contains(xml.attribute("hidden"));
          case "v", "is" -> {
            if (inHiddenRow) hiddenRows++;
            inHiddenRow = false;
          }
          default -> {}
        }
      }
    }
    merged.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow));
    return new SheetLayout(merged, hiddenRows);
  }

  /** Whether a cell has its value from a row above. Lines count from 1, and columns from 0. */
  boolean isMergedFromAbove(int line, int column) {
    int row = line - 1;
    return merged.stream()
        .anyMatch(area -> area.isInRange(row, column) && area.getFirstRow() < row);
  }
}
