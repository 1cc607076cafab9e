package org.wolfepack.bound;

import org.wolfepack.problem.Instance;

/**
 * Prices of the degree rows and radial cuts of the edge formulation. An edge costs as much as its
 * cheaper direction.
 *
 * @param degrees by vertex, the price of an edge's end there; the depot's is zero
 * @param potentials by vertex, the summed prices of the radial cuts that hold it. The cuts are
 *     nested, so an edge crosses those that make up the difference between its ends.
 */
record EdgePrices(Instance instance, double[] degrees, double[] potentials) {
  double reducedCost(int from, int to) {
    double cost = instance.cost(from, to);
    if (!instance.isSymmetric()) cost = Math.min(cost, instance.cost(to, from));
    return cost - price(from, to);
  }

  double price(int from, int to) {
    return degrees[from] + degrees[to] + Math.abs(potentials[from] - potentials[to]);
  }
}
