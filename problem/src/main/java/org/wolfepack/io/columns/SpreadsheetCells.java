package org.wolfepack.io.columns;

import java.util.List;
import java.util.Set;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/** Refuses the cells of a table whose value a spreadsheet has left in doubt. */
record SpreadsheetCells(TextFile text, List<Token> header) {
  /** These add up, so one value for several rows could be each row's or their total. */
  private static final Set<ColumnRole> SUMMED =
      Set.of(StopColumn.DEMAND, StopColumn.VOLUME, FleetColumn.COUNT);

  /** For any column that counts: what it would hold decides what it is taken for. */
  void requireCalculated(int column, List<Token> cells) {
    for (Token cell : cells) {
      if (cell.text().equals(Token.UNCALCULATED)) cell.requireCalculated(name(column));
    }
  }

  void requireFit(int column, List<Token> cells, ColumnRole role) {
    for (Token cell : cells) {
      if (!role.takesFirst()) cell.requireCalculated(name(column));
      if (SUMMED.contains(role) && !cell.isNothing() && text.isMergedFromAbove(cell.line(), column))
        throw cell.refuse(
            "%s is merged with the row above, so %s could be each row's %s or their total. Unmerge the cells, and give each row its own."
                .formatted(name(column), cell.text(), role.label()));
    }
  }

  private String name(int column) {
    return "the cell under " + header.get(column).quoted();
  }
}
