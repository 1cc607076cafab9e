package org.wolfepack.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.wolfepack.plugin.Column;

/**
 * The columns of negative reduced cost that a pricing found, cheapest first.
 *
 * @param bound no column has a lower reduced cost; {@link #NO_BOUND} if that is not known
 * @param states the partial columns that it kept, as a measure of its memory
 * @param work in steps of about ten nanoseconds
 * @param workByRow how that was spread, in any unit, for dividing the next pricing; may be empty
 * @param near more columns, which the next duals may make negative
 */
public record Priced(
    List<Column> columns,
    double[] reducedCosts,
    double bound,
    long states,
    long work,
    int[] workByRow,
    List<NearColumns> near) {
  public static final double NO_BOUND = Double.NEGATIVE_INFINITY;

  public Priced(List<Column> columns, double[] reducedCosts, double bound, long states, long work) {
    this(columns, reducedCosts, bound, states, work, new int[0], List.of());
  }

  /** A pricing that gave up. */
  public static Priced unfinished(long work) {
    return new Priced(List.of(), new double[0], NO_BOUND, 0, work);
  }

  public boolean hasBound() {
    return bound > NO_BOUND;
  }

  /** The least reduced cost that was found, or 0 if none is negative. */
  public double least() {
    return Arrays.stream(reducedCosts).min().orElse(0);
  }

  /** Puts parts together, keeping the best {@code most} different columns. */
  public static Priced merge(List<Priced> parts, int most) {
    record CostedColumn(Column column, double reducedCost) {}
    List<CostedColumn> all = new ArrayList<>();
    for (Priced part : parts) {
      for (int at = 0; at < part.columns.size(); at++)
        all.add(new CostedColumn(part.columns.get(at), part.reducedCosts[at]));
    }
    all.sort(
        Comparator.comparingDouble(CostedColumn::reducedCost)
            .thenComparingInt(found -> -found.column.type())
            .thenComparing(found -> found.column.items(), Arrays::compare));
    int[] byRow = new int[parts.stream().mapToInt(part -> part.workByRow.length).max().orElse(0)];
    List<NearColumns> near = new ArrayList<>();
    for (Priced part : parts) {
      near.addAll(part.near);
      for (int row = 0; row < part.workByRow.length; row++) byRow[row] += part.workByRow[row];
    }
    List<CostedColumn> best = new ArrayList<>();
    for (CostedColumn found : all) {
      if (best.size() == most) break;
      if (best.isEmpty() || !best.get(best.size() - 1).column.equals(found.column)) best.add(found);
    }
    return new Priced(
        best.stream().map(CostedColumn::column).toList(),
        best.stream().mapToDouble(CostedColumn::reducedCost).toArray(),
        parts.stream().mapToDouble(Priced::bound).min().orElse(0),
        parts.stream().mapToLong(Priced::states).max().orElse(0),
        parts.stream().mapToLong(Priced::work).sum(),
        byRow,
        near);
  }
}
