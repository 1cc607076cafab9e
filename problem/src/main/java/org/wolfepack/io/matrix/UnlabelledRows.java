package org.wolfepack.io.matrix;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;

/**
 * Finds the origins of rows that have no labels. They follow the columns, unless their zeros show
 * that they do not: a row's 0 is in the column of its own site.
 */
final class UnlabelledRows {
  /** On a diagonal, such a number only keeps other solvers from using it. */
  private static final Pattern FILLER = Pattern.compile("9{3,}|10{3,}|\\d{9,}");

  private final MatrixFrame frame;
  private int offDiagonal;
  private boolean moved;

  /** Whether every row so far has a 0 that shows its origin. */
  private boolean allShown = true;

  UnlabelledRows(MatrixFrame frame) {
    this.frame = frame;
  }

  /** The site of the row that has {@code index} rows above it. */
  int origin(MatrixRow row, int index) {
    int origin = frame.origin(row.cell(0), index);
    Token own = NumberStyle.decimalOnly(row.cell(index).withoutUnit());
    if (isZero(own)) return origin;
    boolean isDistance = own.isNumber() && !FILLER.matcher(own.text()).matches();
    int width = isDistance ? Math.min(row.size(), frame.destinations().length) : 0;
    int[] zeros = IntStream.range(0, width).filter(column -> isZero(row.cell(column))).toArray();
    // Without labels on the columns either, a 0 does not say which site it belongs to.
    boolean shown = frame.hasHeader() && zeros.length == 1;
    allShown &= shown;
    moved |= shown;
    if (zeros.length > 0) offDiagonal++;
    if (!allShown && (moved || offDiagonal > 1))
      throw row.cell(0)
          .refuse(
              "the rows have no labels, and their zeros are not on the diagonal, so their order is unclear."
                  + " Label the rows and the columns.");
    return shown ? frame.destinations()[zeros[0]] : origin;
  }

  private static boolean isZero(Token cell) {
    Token number = NumberStyle.decimalOnly(cell.withoutUnit());
    return number.isNumber() && number.unbounded("a distance") == 0;
  }
}
