package org.wolfepack.io.matrix;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.Token;

/**
 * A row of a distance file. An empty cell forbids a leg, but a cell that is not there at all may
 * have been lost, so the two are kept apart.
 *
 * @param cells without the trailing empty ones
 * @param width the number of cells in the file, with the trailing empty ones
 */
record MatrixRow(List<Token> cells, int width) {
  /** The next row, without the {@code margin} empty columns left of the table; null at the end. */
  static @Nullable MatrixRow next(CsvRows rows, int margin) {
    List<Token> cells = rows.next();
    if (cells == null) return null;
    if (indent(cells) < margin) throw cells.get(0).refuse("this row starts left of the table.");
    return new MatrixRow(cells, rows.width()).from(margin);
  }

  /** How many empty cells a row starts with. */
  static int indent(List<Token> cells) {
    return (int) cells.stream().takeWhile(cell -> cell.isEmpty()).count();
  }

  MatrixRow from(int column) {
    return new MatrixRow(cells.subList(column, size()), width - column);
  }

  /** This row with one cell moved to its front. */
  MatrixRow startingWith(int column) {
    if (column == 0) return this;
    List<Token> moved = new ArrayList<>(cells);
    moved.add(0, column < size() ? moved.remove(column) : cell(column));
    while (moved.size() > 1 && moved.get(moved.size() - 1).isEmpty())
      moved.remove(moved.size() - 1);
    return new MatrixRow(moved, Math.max(width, moved.size()));
  }

  int size() {
    return cells.size();
  }

  Token cell(int column) {
    return CsvRows.cell(cells, column);
  }

  /** Whether the cell is there. A row with fewer than {@code fullWidth} has lost one somewhere. */
  boolean has(int column, int fullWidth) {
    return column < size() || width >= fullWidth;
  }
}
