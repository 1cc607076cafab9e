package org.wolfepack.io.matrix;

import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Instance;

/**
 * Turns a matrix's cells into numbers as they stream by. Whether "1.234" has decimals or thousands
 * may show only later, so such cells are marked and put right at the end. An empty cell, a word
 * such as "inf" and a number beyond the limit forbid the leg.
 */
final class DistanceCells {
  private final NumberStyle style;
  private final Doubts points = new Doubts();
  private final Doubts commas = new Doubts();
  private final BitSet empty = new BitSet();

  private static final class Doubts {
    final BitSet places = new BitSet();
    @Nullable Token first;
  }

  DistanceCells(char separator) {
    style = CsvRows.numberStyle(separator);
  }

  /** The cell's value for now; it must be stored at {@code place} of the array to settle. */
  double read(Token cell, int place, Supplier<String> what) {
    if (cell.text().isEmpty()) {
      empty.set(place);
      return Instance.FORBIDDEN;
    }
    style.observe(cell);
    if (NumberStyle.isAmbiguous(cell)) {
      Doubts doubts = cell.text().contains(".") ? points : commas;
      doubts.places.set(place);
      if (doubts.first == null) doubts.first = cell;
    }
    Token number = NumberStyle.decimalOnly(cell);
    double value = number.isNumber() ? number.unbounded("") : Double.NaN;
    if (value > Token.MAX_MAGNITUDE || (Double.isNaN(value) && cell.forbidsLeg())) {
      return Instance.FORBIDDEN;
    }
    // There can be millions of cells, so only a faulty one is put into words.
    return value >= 0 ? value : number.nonNegative(what.get());
  }

  boolean wasEmpty(int place) {
    return empty.get(place);
  }

  int emptyCells() {
    return empty.cardinality();
  }

  void settle(double[] values) {
    settle(values, points, '.');
    settle(values, commas, ',');
  }

  private void settle(double[] values, Doubts doubts, char mark) {
    if (doubts.first == null || style.decimalMark(doubts.first) == mark) return;
    doubts.places.stream().forEach(place -> values[place] = Math.rint(1000 * values[place]));
  }
}
