package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.problem.Instance;

/**
 * Deals the customers to the parts of a labelling. Most labels come from a neighbour, so each part
 * gets a few groups of neighbours, within which labels need no exchange.
 */
final class Territories {
  /** More groups even out the parts, but have more borders. */
  private static final int GROUPS_PER_PART = 2;

  /** Groups grow over the legs to so many of each customer's nearest. */
  private static final int NEAREST = 12;

  private Territories() {}

  /** By vertex, its part. Every process gets the same for the same weights. */
  static int[] deal(Instance instance, long[] weights, int parts) {
    int[] groupOf = groups(instance, weights, parts * GROUPS_PER_PART);
    long[] sums = new long[weights.length];
    for (int customer = 1; customer < weights.length; customer++)
      sums[groupOf[customer]] += weights[customer];
    int[] partOf = evenly(sums, parts);
    return IntStream.of(groupOf).map(group -> partOf[group]).toArray();
  }

  /** By item, its part. From the heaviest on, each goes to the part that has least so far. */
  static int[] evenly(long[] weights, int parts) {
    long[] loads = new long[parts];
    int[] partOf = new int[weights.length];
    for (int item :
        Ranking.sorted(IntStream.range(0, weights.length), at -> (double) -weights[at])) {
      int least = 0;
      for (int part = 1; part < parts; part++) {
        if (loads[part] < loads[least]) least = part;
      }
      loads[least] += weights[item];
      partOf[item] = least;
    }
    return partOf;
  }

  /**
   * Joins groups over the shortest legs first, as long as none has more than its share of the
   * weight.
   */
  private static int[] groups(Instance instance, long[] weights, int wanted) {
    int size = weights.length;
    long most = Arrays.stream(weights).skip(1).sum() / wanted;
    int near = Math.min(size - 1, NEAREST);
    double[] lengths = new double[size * near];
    int[] ends = new int[size * near];
    double[] row = new double[size];
    for (int from = 1; from < size; from++) {
      for (int to = 1; to < size; to++) row[to] = instance.cost(from, to) + instance.cost(to, from);
      row[0] = Double.POSITIVE_INFINITY;
      int[] nearest = Ranking.least(row, size, near);
      for (int at = 0; at < near; at++) {
        ends[from * near + at] = nearest[at];
        lengths[from * near + at] = row[nearest[at]];
      }
    }
    int[] leaders = IntStream.range(0, size).toArray();
    long[] sums = weights.clone();
    for (int leg : Ranking.least(lengths, lengths.length, lengths.length)) {
      int one = leader(leaders, leg / near);
      int other = leader(leaders, ends[leg]);
      if (one == other || one == 0 || other == 0 || sums[one] + sums[other] > most) continue;
      leaders[other] = one;
      sums[one] += sums[other];
    }
    return IntStream.range(0, size).map(vertex -> leader(leaders, vertex)).toArray();
  }

  private static int leader(int[] leaders, int vertex) {
    int at = vertex;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }
}
