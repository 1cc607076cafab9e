package org.wolfepack.bound;

import java.util.Arrays;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.problem.Instance;

/** By customer, its nearest customers over allowed legs, nearest first. */
record NearestCustomers(int[][] successors, int[][] predecessors) {
  static NearestCustomers of(Instance instance, int count, WorkCounter work) {
    int[][] successors = nearest(instance, count, true, work);
    return new NearestCustomers(
        successors, instance.isSymmetric() ? successors : nearest(instance, count, false, work));
  }

  private static int[][] nearest(Instance instance, int count, boolean outward, WorkCounter work) {
    int[][] lists = new int[instance.size()][0];
    for (int customer = 1; customer < lists.length; customer++) {
      // Ties go to the customers that follow, so that those at one address do not all pick the
      // same.
      int[] others = new int[instance.customers() - 1];
      double[] costs = new double[others.length];
      for (int at = 0, other = customer; at < others.length; at++) {
        other = other == instance.customers() ? 1 : other + 1;
        others[at] = other;
        costs[at] = outward ? instance.cost(customer, other) : instance.cost(other, customer);
      }
      lists[customer] =
          Arrays.stream(Ranking.least(costs, costs.length, count))
              .filter(at -> costs[at] < Instance.FORBIDDEN)
              .map(at -> others[at])
              .toArray();
      work.count(2L * lists.length);
    }
    return lists;
  }
}
