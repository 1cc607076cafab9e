package org.wolfepack.bound;

import java.util.Arrays;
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
    int[] others = new int[count];
    double[] costs = new double[count];
    Arrays.fill(costs, Instance.FORBIDDEN);
    int found = 0;
    int other = customer;
    for (int left = instance.customers() - 1; left > 0; left--) {
      other = other == instance.customers() ? 1 : other + 1;
      double cost = outward ? instance.cost(customer, other) : instance.cost(other, customer);
      if (cost >= costs[count - 1]) continue;
      int at = count - 1;
      for (; at > 0 && costs[at - 1] > cost; at--) {
        costs[at] = costs[at - 1];
        others[at] = others[at - 1];
      }
      costs[at] = cost;
      others[at] = other;
      found++;
    }
    return Arrays.copyOf(others, Math.min(found, count));
  }
}
