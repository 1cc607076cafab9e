package org.wolfepack.io;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.problem.Figures;

/**
 * What is suspect in the coordinates from which distances are worked out.
 *
 * @param costs row-major, after rounding
 * @param fromTable whether the user has already had to say that they are not degrees
 */
record PositionWarnings(List<String> ids, Positions positions, double[] costs, boolean fromTable) {
  /** A stray stop is so many times farther from any other than most are from the middle. */
  private static final double FAR = 25;

  void addTo(List<String> warnings) {
    int[] placed = positions.placed();
    if (placed.length < 2) return;
    boolean degrees = !positions.geographic() && positions.lookLikeDegrees();
    if (degrees && !fromTable) {
      warnings.add(
          "The coordinates look like degrees, but are taken as points on a plane, which distorts the distances."
              + " Give them in a table as lat and lon, or with --column lat=HEADER --column lon=HEADER.");
    }
    if (isRoundedAway()) {
      warnings.add(
          "Rounding swamps the distances, since most stops are less than 3 apart. Add --rounding none, or use a smaller unit.");
    }
    double middleX = quantile(DoubleStream.of(positions.inOrder(placed).x()), 0.5);
    double middleY = quantile(DoubleStream.of(positions.inOrder(placed).y()), 0.5);
    IntToDoubleFunction fromMiddle = site -> positions.distance(site, middleX, middleY);
    double far = FAR * quantile(IntStream.of(placed).mapToDouble(fromMiddle), 0.75);
    if (far == 0) return;
    // On a plane, the depot may well be far away, or at the origin.
    int first = positions.geographic() ? 0 : 1;
    int[] lost =
        IntStream.range(degrees ? 0 : first, ids.size()).filter(positions::isAtOrigin).toArray();
    if (positions.distance(placed[0], 0, 0) > far && lost.length > 0)
      warnings.add(
          names(lost)
              + " at 0,0, which is where a failed address search leaves a stop. Check the coordinates.");
    int[] stray =
        IntStream.of(placed)
            .filter(site -> site >= first && fromMiddle.applyAsDouble(site) > far)
            .filter(site -> nearest(site, placed) > far)
            .toArray();
    if (placed.length > 3 && stray.length > 0)
      warnings.add(
          names(stray)
              + " far from all other stops. Check the coordinates for a swap, a lost sign or a wrong town.");
  }

  private boolean isRoundedAway() {
    int size = ids.size();
    int[] sample =
        IntStream.iterate(1, leg -> leg < costs.length, leg -> leg + 1 + costs.length / 20_000)
            .filter(leg -> !positions.coincide(leg / size, leg % size))
            .toArray();
    if (sample.length == 0
        || IntStream.of(sample).anyMatch(leg -> costs[leg] != Math.rint(costs[leg]))) return false;
    boolean onGrid =
        DoubleStream.concat(DoubleStream.of(positions.x()), DoubleStream.of(positions.y()))
            .allMatch(value -> value == Math.rint(value));
    return !onGrid && quantile(IntStream.of(sample).mapToDouble(leg -> costs[leg]), 0.5) < 3;
  }

  private double nearest(int site, int[] placed) {
    return IntStream.of(placed)
        .filter(other -> !positions.coincide(site, other))
        .mapToDouble(other -> positions.distance(site, positions.x()[other], positions.y()[other]))
        .min()
        .orElse(0);
  }

  private static double quantile(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted[(int) (share * (sorted.length - 1))];
  }

  private String names(int[] sites) {
    String named =
        Figures.firstOf(IntStream.of(sites).mapToObj(ids::get).map(Figures::id).toList(), 5);
    return sites.length == 1 ? "Stop " + named + " is" : "Stops " + named + " are";
  }
}
