package org.wolfepack.io.benchmark;

import java.util.Arrays;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Triangle;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Instance;

/** An EDGE_WEIGHT_SECTION: a stream of numbers, kept as doubles since there can be millions. */
final class WeightSection {
  private static final int MAX_VALUES = (Draft.MAX_CUSTOMERS + 1) * (Draft.MAX_CUSTOMERS + 1);

  /** A triangle by columns lists the same numbers as the opposite triangle by rows. */
  private enum WeightFormat {
    FULL_MATRIX,
    UPPER_ROW,
    LOWER_ROW,
    UPPER_DIAG_ROW,
    LOWER_DIAG_ROW,
    UPPER_COL,
    LOWER_COL,
    UPPER_DIAG_COL,
    LOWER_DIAG_COL;

    private final boolean below = name().matches("FULL.*|LOWER.*ROW|UPPER.*COL");
    private final boolean diagonal = name().matches("FULL.*|.*DIAG.*");
    private final boolean above = name().matches("FULL.*|UPPER.*ROW|LOWER.*COL");

    int first(int row) {
      return below ? 0 : diagonal ? row : row + 1;
    }

    int end(int row, int size) {
      return above ? size : diagonal ? row + 1 : row;
    }
  }

  final Token start;

  /** Values that are no distance, by position; they are allowed on the diagonal only. */
  private final NavigableMap<Integer, Token> suspects = new TreeMap<>();

  private double[] values = new double[1024];
  private int count;
  private Token last;

  WeightSection(Token start) {
    this.start = start;
    last = start;
  }

  void add(Token value) {
    if (count == MAX_VALUES) throw Unsupported.tooLarge(value);
    if (count == values.length) values = Arrays.copyOf(values, Math.min(MAX_VALUES, 2 * count));
    double weight = weight(value);
    if (weight >= 0) {
      values[count] = weight > Token.MAX_MAGNITUDE ? Instance.FORBIDDEN : weight;
    } else if (suspects.size() <= Draft.MAX_CUSTOMERS + 1) {
      // One more than a diagonal can hold is enough to be sure of a refusal.
      suspects.put(count, value);
    }
    count++;
    last = value;
  }

  private static double weight(Token value) {
    if (value.forbidsLeg()) return Instance.FORBIDDEN;
    return value.isNotFinite() ? Double.NaN : value.unbounded("an edge weight");
  }

  Distances distances(VrplibFile file, Token format, int size) {
    WeightFormat layout = layout(format);
    int needed =
        IntStream.range(0, size).map(row -> layout.end(row, size) - layout.first(row)).sum();
    if (count != needed) {
      String hint = count < needed ? file.whyShort(last.line()) : "One of the two is wrong.";
      throw last.refuse(
          "EDGE_WEIGHT_SECTION has %s values, but %s with DIMENSION %s needs %s. %s",
          count, layout, size, needed, hint);
    }
    int[] offsets = new int[size];
    for (int row = 0, at = 0; row < size; row++) {
      int offset = at - layout.first(row);
      int diagonal = layout.diagonal ? offset + row : -1;
      offsets[row] = offset;
      int end = offset + layout.end(row, size);
      for (var suspect : suspects.subMap(at, end).entrySet()) {
        if (suspect.getKey() != diagonal) suspect.getValue().nonNegative("an edge weight");
      }
      at = end;
    }
    Triangle filled =
        layout == WeightFormat.FULL_MATRIX
            ? Triangle.fillUnused(values, IntStream.range(0, size).toArray(), place -> false)
            : null;
    String origin =
        "the file's matrix" + (filled == null ? "" : " (" + filled.filledInWords() + ")");
    Distances.Lookup lookup =
        (from, to) ->
            values[
                (from > to ? layout.below : layout.above)
                    ? offsets[from] + to
                    : offsets[to] + from];
    return Distances.unrounded(origin, lookup, layout != WeightFormat.FULL_MATRIX);
  }

  private static WeightFormat layout(Token format) {
    try {
      return WeightFormat.valueOf(format.text().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw format.refuse(
          "EDGE_WEIGHT_FORMAT %s is not one of %s.",
          format, Arrays.toString(WeightFormat.values()));
    }
  }
}
