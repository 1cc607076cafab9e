package org.wolfepack.io.tables;

import java.util.List;
import org.wolfepack.io.columns.ColumnRole;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeCell;

/** A column of times, whose heading may give their unit. */
record TimeColumn(Token heading, List<Token> cells) {
  static TimeColumn of(NamedTable table, ColumnRole role) {
    return new TimeColumn(table.heading(role), table.numbers(role));
  }

  TimeCell at(int row, String what) {
    return new TimeCell(cells.get(row), heading, what);
  }
}
