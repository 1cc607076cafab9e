package org.wolfepack.heuristic;

import java.util.Arrays;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RoundTrips;

/** Each customer's nearest customers, by the cheaper direction. */
public final class Neighbours {
  private static final int KEPT = 100;

  private final Instance instance;
  private final int[][] nearest;
  private int ranked;

  public Neighbours(Instance instance) {
    this.instance = instance;
    nearest = new int[instance.size()][];
  }

  public boolean isComplete() {
    return ranked == instance.customers();
  }

  /** Nearest first, starting with {@code customer} itself. */
  public int[] of(int customer) {
    return nearest[customer];
  }

  /** The unit of temperatures and penalties: about the cost of a good leg, and never zero. */
  public double typicalLeg(RoundTrips trips) {
    double[] legs = new double[instance.customers()];
    for (int c = 1; c < instance.size(); c++) {
      int rank = Math.min(nearest[c].length - 1, 5);
      while (trips.isHuge(distance(c, nearest[c][rank]))) rank--;
      double toDepot = trips.isHuge(distance(c, 0)) ? trips.to(c) / 2 : distance(c, 0);
      legs[c - 1] = distance(c, nearest[c][rank]) + 0.02 * toDepot;
    }
    // The median, because some customers may be reached only by huge legs.
    double[] positive = Arrays.stream(legs).filter(leg -> leg > 0).sorted().toArray();
    return positive.length > 0 ? positive[positive.length / 2] : 1;
  }

  public double distance(int customer, int other) {
    double out = instance.cost(customer, other);
    return instance.isSymmetric() ? out : Math.min(out, instance.cost(other, customer));
  }

  /** Ranks the neighbours of one more customer, and returns the work done. */
  public int rankNext() {
    int customer = ++ranked;
    int customers = instance.customers();
    int kept = Math.min(KEPT, customers);
    int[] order = new int[kept];
    double[] distances = new double[kept];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    order[0] = customer;
    distances[0] = -1;
    int filled = 1;
    int work = customers;
    // Starting after the customer spreads ties, which would otherwise all favour the first ones.
    for (int offset = 1; offset < customers; offset++) {
      int other = customer + offset - (customer + offset > customers ? customers : 0);
      double distance = distance(customer, other);
      if (distance >= distances[kept - 1]) continue;
      int p = filled < kept ? filled++ : kept - 1;
      for (; distances[p - 1] > distance; p--, work++) {
        distances[p] = distances[p - 1];
        order[p] = order[p - 1];
      }
      distances[p] = distance;
      order[p] = other;
    }
    nearest[customer] = order;
    return work / 2;
  }
}
