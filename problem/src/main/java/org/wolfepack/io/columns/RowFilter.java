package org.wolfepack.io.columns;

import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.Stamp;

/** One --only: the rows to keep have this value under this heading. */
public record RowFilter(String heading, String value) {
  /** Case does not matter, 7 is 7.0, and a date stands for all its times. */
  boolean keeps(Token cell) {
    Token wanted = cell.with(value.strip());
    if (cell.isNumber() && wanted.isNumber())
      return cell.decimal("").compareTo(wanted.decimal("")) == 0;
    String text = Stamp.isDate(wanted) ? cell.text().split("[ T]", 2)[0] : cell.text();
    return text.equalsIgnoreCase(wanted.text());
  }
}
