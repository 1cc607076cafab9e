package org.wolfepack.io.matrix;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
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
  final NumberStyle style;
  final BitSet empty = new BitSet();

  /** By its mark, the first ambiguous cell and the places of all. */
  private final Map<Character, Doubts> doubts = new TreeMap<>(Comparator.reverseOrder());

  private record Doubts(Token first, BitSet places) {}

  DistanceCells(char separator) {
    style = CsvRows.numberStyle(separator);
  }

  /** The cell's value for now; it must be stored at {@code place} of the array to settle. */
  double read(Token cell, int place, Supplier<String> what) {
    if (cell.isEmpty()) {
      empty.set(place);
      return Instance.FORBIDDEN;
    }
    style.observe(cell);
    if (NumberStyle.isAmbiguous(cell)) {
      char mark = cell.text().contains(".") ? '.' : ',';
      doubts.computeIfAbsent(mark, key -> new Doubts(cell, new BitSet())).places.set(place);
    }
    Token number = NumberStyle.decimalOnly(cell);
    double value = number.isNumber() ? number.unbounded("") : Double.NaN;
    if (value > Token.MAX_MAGNITUDE || (Double.isNaN(value) && cell.forbidsLeg())) {
      return Instance.FORBIDDEN;
    }
    // There can be millions of cells, so only a faulty one is put into words.
    return value >= 0 ? value : number.nonNegative(what.get());
  }

  void settle(double[] values) {
    doubts.forEach(
        (mark, alike) -> {
          if (style.decimalMark(alike.first) == mark) return;
          alike.places.stream().forEach(place -> values[place] = Math.rint(1000 * values[place]));
        });
  }
}
