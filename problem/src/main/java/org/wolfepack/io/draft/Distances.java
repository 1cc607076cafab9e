package org.wolfepack.io.draft;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Matrices;

/**
 * Distances between sites in file order, with the rounding that their format prescribes.
 *
 * @param origin what they are, for the user
 */
public record Distances(
    String origin, Lookup lookup, boolean symmetric, DoubleUnaryOperator round, String roundsTo) {
  public interface Lookup {
    double between(int from, int to);
  }

  public static Distances tsplib(Metric metric, double[][] points) {
    return new Distances(
        metric.name(), metric.among(points), true, metric::round, metric.roundingInWords());
  }

  public static Distances unrounded(String origin, Lookup lookup, boolean symmetric) {
    return new Distances(origin, lookup, symmetric, d -> d, Rounding.NONE.inWords());
  }

  /** A square row-major matrix, taken as it is. */
  public static Distances matrix(String origin, double[] values, int size) {
    return unrounded(origin, (from, to) -> values[from * size + to], false);
  }

  public Distances rounded(@Nullable Rounding rule) {
    return rule == null
        ? this
        : new Distances(origin, lookup, symmetric, rule::apply, rule.inWords());
  }

  /** For sites that share places: these distances are between the places. */
  public Distances among(int[] placeOf) {
    Lookup shared =
        (from, to) -> placeOf[from] == placeOf[to] ? 0 : lookup.between(placeOf[from], placeOf[to]);
    return new Distances(origin, shared, symmetric, round, roundsTo);
  }

  /** The row-major cost matrix in which vertex v is site {@code order[v]}. */
  public double[] costs(int[] order) {
    int size = order.length;
    // A heap that is nearly full fails whatever else runs in the process, such as a server's
    // solves.
    if ((long) Double.BYTES * size * size > Runtime.getRuntime().maxMemory() / 2)
      throw new OutOfMemoryError("the distances would take over half of the heap");
    double[] costs = new double[size * size];
    Matrices.belowDiagonal(
        size,
        (i, first, end) -> {
          for (int j = first; j < end; j++) {
            double out = round.applyAsDouble(lookup.between(order[i], order[j]));
            costs[i * size + j] = out;
            costs[j * size + i] =
                symmetric ? out : round.applyAsDouble(lookup.between(order[j], order[i]));
          }
          return true;
        });
    return costs;
  }
}
