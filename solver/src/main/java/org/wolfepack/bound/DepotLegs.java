package org.wolfepack.bound;

import org.wolfepack.problem.Instance;

/**
 * What a q-route pays to leave and reach the depot, by customer. A weightless customer's huge or
 * forbidden leg is relaxed to its distance. Otherwise a missed path through other weightless
 * customers would make its excess as huge.
 */
record DepotLegs(double[] out, double[] back) {
  static DepotLegs of(Instance instance, DepotDistances depot, LoadScale scale) {
    double[] out = new double[instance.size()];
    double[] back = new double[instance.size()];
    for (int customer = 1; customer < instance.size(); customer++) {
      out[customer] = instance.cost(0, customer);
      back[customer] = instance.cost(customer, 0);
      if (scale.weights()[customer] > 0) continue;
      double distance = depot.distances()[customer];
      if (out[customer] > 2 * distance) out[customer] = distance;
      if (back[customer] > 2 * distance) back[customer] = distance;
    }
    return new DepotLegs(out, back);
  }

  double routeCost(Instance instance, int[] stops) {
    double cost = out[stops[0]] + back[stops[stops.length - 1]];
    for (int at = 1; at < stops.length; at++) cost += instance.cost(stops[at - 1], stops[at]);
    return cost;
  }
}
