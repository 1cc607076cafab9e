package org.wolfepack.io.workbook;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;

/** Gives the value of a merged area, which its first cell holds, to all of its cells. */
final class MergedCells {
  private record Area(CellRangeAddress cells, String text) {}

  private final Deque<CellRangeAddress> below;
  private final List<Area> open = new ArrayList<>();

  MergedCells(SheetLayout layout) {
    below = new ArrayDeque<>(layout.merged());
  }

  /** Rows count from 0, and come in order. */
  void fill(int row, List<String> cells) {
    while (!below.isEmpty() && below.getFirst().getFirstRow() <= row) {
      CellRangeAddress area = below.removeFirst();
      boolean filled = area.getFirstRow() == row && area.getFirstColumn() < cells.size();
      open.add(new Area(area, filled ? cells.get(area.getFirstColumn()) : ""));
    }
    open.removeIf(area -> area.cells.getLastRow() < row);
    if (open.isEmpty()) return;
    // A value that a merge has covered may still be in the file, but nobody sees it.
    for (Area area : open) {
      spread(area, "", cells);
      if (area.cells.getFirstRow() == row)
        SheetRows.put(cells, area.cells.getFirstColumn(), area.text);
    }
    // With nothing of its own, this is the lower half of a tall row. With one text, it is a title.
    long own = cells.stream().filter(text -> !text.isEmpty()).count();
    if (own == 0 || (own == 1 && open.stream().allMatch(area -> area.cells.getFirstRow() == row)))
      return;
    open.forEach(area -> spread(area, area.text, cells));
  }

  private static void spread(Area area, String text, List<String> cells) {
    int last = area.cells.getLastColumn();
    if (text.isEmpty()) last = Math.min(last, cells.size() - 1);
    for (int column = area.cells.getFirstColumn(); column <= last; column++)
      SheetRows.put(cells, column, text);
  }
}
