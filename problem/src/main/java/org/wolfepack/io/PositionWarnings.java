package org.wolfepack.io;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.problem.Figures;

/**
 * What is suspect in the coordinates from which distances are worked out.
 *
 * @param costs row-major, after rounding
 */
record PositionWarnings(List<String> ids, Positions positions, double[] costs) {
  /** A stray stop is so many times farther from any other than most are from the middle. */
  private static final double FAR = 25;

  /** An area of so many degrees is the largest that is taken for a day's deliveries. */
  private static final double MOST_DEGREES = 10;

  List<String> find() {
    List<String> warnings = new ArrayList<>();
    int[] placed = IntStream.range(0, ids.size()).filter(site -> !isAtOrigin(site)).toArray();
    if (placed.length < 2) return warnings;
    boolean degrees = !positions.geographic() && looksLikeDegrees(placed);
    if (degrees) {
      warnings.add(
          "The coordinates look like degrees, but are taken as points on a plane, which distorts the distances."
              + " Give them in a table as lat and lon, or with --column lat=HEADER --column lon=HEADER.");
    }
    if (isRoundedAway()) {
      warnings.add(
          "Rounding swamps the distances, since most stops are less than 3 apart. Add --rounding none, or use a smaller unit.");
    }
    double middleX = quantile(IntStream.of(placed).mapToDouble(site -> positions.x()[site]), 0.5);
    double middleY = quantile(IntStream.of(placed).mapToDouble(site -> positions.y()[site]), 0.5);
    double reach =
        quantile(
            IntStream.of(placed).mapToDouble(site -> positions.distance(site, middleX, middleY)),
            0.75);
    boolean originIsFar = positions.distance(placed[0], 0, 0) > FAR * reach && reach > 0;
    int[] lost =
        IntStream.range(0, ids.size())
            .filter(
                site ->
                    isAtOrigin(site)
                        && originIsFar
                        && (site > 0 || degrees || positions.geographic()))
            .toArray();
    if (lost.length > 0)
      warnings.add(
          names(lost)
              + " at 0,0, which is where a failed address search leaves a stop. Check the coordinates.");
    int[] stray =
        IntStream.of(placed)
            .filter(
                site ->
                    placed.length > 3
                        && reach > 0
                        && (site > 0 || positions.geographic())
                        && positions.distance(site, middleX, middleY) > FAR * reach
                        && nearest(site, placed) > FAR * reach)
            .toArray();
    if (stray.length > 0)
      warnings.add(
          names(stray)
              + " far from all other stops. Check the coordinates for a swap, a lost sign or a wrong town.");
    return warnings;
  }

  private boolean isAtOrigin(int site) {
    return positions.x()[site] == 0 && positions.y()[site] == 0;
  }

  /** Many decimals, within the range of angles, and in a small area away from the origin. */
  private boolean looksLikeDegrees(int[] placed) {
    DoubleSummaryStatistics x =
        IntStream.of(placed).mapToDouble(site -> positions.x()[site]).summaryStatistics();
    DoubleSummaryStatistics y =
        IntStream.of(placed).mapToDouble(site -> positions.y()[site]).summaryStatistics();
    double farX = Math.max(x.getMax(), -x.getMin());
    double farY = Math.max(y.getMax(), -y.getMin());
    double span = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    long fine =
        IntStream.of(placed)
            .filter(
                site ->
                    hasThreeDecimals(positions.x()[site]) || hasThreeDecimals(positions.y()[site]))
            .count();
    return Math.max(farX, farY) <= 180
        && Math.min(farX, farY) <= 90
        && span <= MOST_DEGREES
        && Math.max(farX, farY) > 3 * span
        && 2 * fine > placed.length;
  }

  private static boolean hasThreeDecimals(double value) {
    return Math.rint(100 * value) / 100 != value;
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
    String first =
        IntStream.of(sites)
            .limit(5)
            .mapToObj(site -> Figures.id(ids.get(site)))
            .collect(Collectors.joining(", "));
    return sites.length == 1
        ? "Stop " + first + " is"
        : "Stops "
            + first
            + (sites.length > 5 ? " and " + (sites.length - 5) + " more" : "")
            + " are";
  }
}
