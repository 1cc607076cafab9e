package org.wolfepack.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * The legs of the vehicle types that have the same depots, profile and customers, with vertex 0 as
 * their start and end. A pass over a large matrix is slow, so such types share what it finds.
 */
final class TypeLegs {
  /** What a leg is measured in. */
  enum LegMeasure {
    DISTANCE,
    TIME
  }

  /** Types with equal ones have the same legs. */
  record LegChoice(int start, int end, int profile, BitSet barred) {
    static LegChoice of(RoutingModel model, VehicleType type) {
      BitSet barred = new BitSet();
      for (int customer = 1; customer <= model.customers(); customer++)
        barred.set(customer, !model.mayServe(type, customer));
      return new LegChoice(type.start(), type.end(), type.profile(), barred);
    }
  }

  private record GridKey(LegMeasure measure, double clip, DecimalGrid grid) {}

  /** As those types see it. */
  final RoutingModel model;

  /** By vertex, the shortest leg into it that is not free. */
  final double[] shortestInto;

  final CommonStep distanceStep = new CommonStep();

  private final LegChoice choice;
  private final int size;
  private final double[] longestDistances;
  private final double[] longestTimes;
  private final Map<GridKey, long[]> onGrids = new HashMap<>();
  private double longestFractional;

  TypeLegs(RoutingModel model, LegChoice choice) {
    this.model = model;
    this.choice = choice;
    size = model.customers() + 1;
    shortestInto = new double[size];
    Arrays.fill(shortestInto, Instance.FORBIDDEN);
    longestDistances = new double[size];
    longestTimes = model.times().length == 0 ? longestDistances : new double[size];
    double[] row = new double[size];
    for (int from = 0; from < size; from++) {
      read(LegMeasure.DISTANCE, from, row);
      longestDistances[from] = longest(row);
      survey(row);
      if (model.times().length == 0) continue;
      read(LegMeasure.TIME, from, row);
      longestTimes[from] = longest(row);
    }
  }

  private static double longest(double[] row) {
    double longest = 0;
    for (double leg : row) {
      if (leg > longest && leg < Instance.FORBIDDEN) longest = leg;
    }
    return longest;
  }

  private void survey(double[] distances) {
    for (int to = 0; to < size; to++) {
      double distance = distances[to];
      if (distance == 0 || distance == Instance.FORBIDDEN) continue;
      distanceStep.add(distance);
      if (distance < shortestInto[to]) shortestInto[to] = distance;
      if (distance > longestFractional && distance != Math.rint(distance))
        longestFractional = distance;
    }
  }

  /** Writes the legs from one vertex: 0 to itself, and infinite where they may not be driven. */
  void read(LegMeasure measure, int from, double[] row) {
    int tail = tail(from);
    int first = tail * model.sites().size();
    boolean inTime = measure == LegMeasure.TIME && model.times().length > 0;
    System.arraycopy(inTime ? model.times() : model.distances(), first, row, 0, size);
    double[] other = inTime ? model.distances() : model.times();
    for (int to = 0; to < size && other.length > 0; to++) {
      if (other[first + to] == Instance.FORBIDDEN) row[to] = Instance.FORBIDDEN;
    }
    for (int to = 1; to < size && model.backhauls() != Backhauls.MIXED; to++) {
      if (!model.keepsOrder(tail, to)) row[to] = Instance.FORBIDDEN;
    }
    BitSet barred = choice.barred;
    for (int to = barred.nextSetBit(0); to >= 0; to = barred.nextSetBit(to + 1))
      row[to] = Instance.FORBIDDEN;
    row[0] =
        !model.allows(tail, choice.end)
            ? Instance.FORBIDDEN
            : inTime ? model.time(tail, choice.end) : model.distance(tail, choice.end);
    if (barred.get(from)) Arrays.fill(row, Instance.FORBIDDEN);
    row[from] = 0;
  }

  int tail(int vertex) {
    return vertex == 0 ? choice.start : vertex;
  }

  int head(int vertex) {
    return vertex == 0 ? choice.end : vertex;
  }

  /** Of the legs from a vertex that may be driven. */
  double longestFrom(LegMeasure measure, int from) {
    return (measure == LegMeasure.TIME ? longestTimes : longestDistances)[from];
  }

  double longestDistance() {
    return longest(longestDistances);
  }

  /** The longest distance that is not a whole number. */
  double longestFractional() {
    return longestFractional;
  }

  /**
   * Row-major, in whole units, where no leg counts beyond {@code clip}. Callers never write to it.
   */
  long[] onGrid(LegMeasure measure, double clip, DecimalGrid grid) {
    return onGrids.computeIfAbsent(
        new GridKey(measure, clip, grid),
        key -> {
          long[] legs = new long[size * size];
          double[] row = new double[size];
          for (int from = 0; from < size; from++) {
            read(measure, from, row);
            round(row, key, legs, from * size);
          }
          return legs;
        });
  }

  private static void round(double[] row, GridKey key, long[] legs, int first) {
    for (int to = 0; to < row.length; to++)
      legs[first + to] =
          row[to] == Instance.FORBIDDEN
              ? key.grid.most()
              : key.grid.down(row[to] < key.clip ? row[to] : key.clip);
  }
}
