package org.wolfepack.io;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wolfepack.problem.Figures;

/**
 * What is suspect in a matrix that was given leg by leg.
 *
 * @param measure what it holds, such as "distance"
 */
record MatrixWarnings(List<String> ids, double[] values, String measure) {
  /** Two places differ if some third lies this share of a typical leg nearer to one of them. */
  private static final double APART = 0.2;

  private static final int MOST_EXAMINED = 20_000;

  void addTo(List<String> warnings) {
    int size = ids.size();
    double[] sample =
        IntStream.iterate(1, leg -> leg < values.length, leg -> leg + 1 + values.length / 20_000)
            .mapToDouble(leg -> values[leg])
            .filter(value -> value > 0 && Double.isFinite(value))
            .sorted()
            .toArray();
    if (size > 2 && DoubleStream.of(values).allMatch(value -> value == 0))
      warnings.add(
          "Every " + measure + " is 0. Check that the matrix was filled in, and not rounded away.");
    if (sample.length == 0) return;
    double margin = APART * sample[sample.length / 2];
    int[] free =
        IntStream.range(0, values.length)
            .filter(leg -> values[leg] == 0 && leg / size != leg % size)
            .limit(MOST_EXAMINED)
            .filter(leg -> areApart(leg / size, leg % size, margin))
            .toArray();
    if (free.length == 0) return;
    String leg = Figures.id(ids.get(free[0] / size)) + " to " + Figures.id(ids.get(free[0] % size));
    String more = free.length > 1 ? ", like " + Figures.count(free.length - 1, "other leg") : "";
    warnings.add(
        "The %s from %s is 0%s, though they are different places. To forbid a leg, write inf; for routes that do not return, add --open."
            .formatted(measure, leg, more));
  }

  /** Neighbours on a one-way street differ in one direction, so both must. */
  private boolean areApart(int one, int other, double margin) {
    int size = ids.size();
    boolean leaving = false;
    boolean arriving = false;
    for (int third = 0; third < size && !(leaving && arriving); third++) {
      if (third == one || third == other) continue;
      leaving |= differ(values[one * size + third], values[other * size + third], margin);
      arriving |= differ(values[third * size + one], values[third * size + other], margin);
    }
    return leaving && arriving;
  }

  private static boolean differ(double one, double other, double margin) {
    return Double.isFinite(one + other) && Math.abs(one - other) > margin;
  }
}
