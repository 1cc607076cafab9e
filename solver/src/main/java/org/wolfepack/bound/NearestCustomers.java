package org.wolfepack.bound;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.problem.Instance;

/** Each customer's nearest customers over allowed legs, nearest first. */
final class NearestCustomers {
  private final int count;
  private final int[][] successors;
  private final int[][] predecessors;

  NearestCustomers(Instance instance, int count, WorkCounter work) {
    this.count = count;
    successors = nearest(instance, true, work);
    predecessors = instance.isSymmetric() ? successors : nearest(instance, false, work);
  }

  int[] successors(int customer) {
    return successors[customer];
  }

  int[] predecessors(int customer) {
    return predecessors[customer];
  }

  private int[][] nearest(Instance instance, boolean outward, WorkCounter work) {
    int[][] lists = new int[instance.size()][0];
    for (int customer = 1; customer < lists.length; customer++) {
      lists[customer] = nearest(instance, customer, outward);
      work.count(2L * lists.length);
    }
    return lists;
  }

  /**
   * Ties go to the customers that follow, so that those at one address do not all pick the same.
   */
  private int[] nearest(Instance instance, int customer, boolean outward) {
    int customers = instance.customers();
    IntUnaryOperator other = step -> 1 + (customer + step) % customers;
    double[] costs = new double[customers - 1];
    for (int step = 0; step < costs.length; step++) {
      int next = other.applyAsInt(step);
      costs[step] = outward ? instance.cost(customer, next) : instance.cost(next, customer);
    }
    return Arrays.stream(Ranking.least(costs, costs.length, count))
        .filter(step -> costs[step] < Instance.FORBIDDEN)
        .map(other)
        .toArray();
  }
}
