package org.wolfepack.pricing.labelling;

import java.util.List;

/**
 * Lower bounds on completing the labels of one direction, so that a labelling keeps only paths that
 * may end below a threshold. With several resources few labels dominate others, but on any one axis
 * a {@link Chart} is cheap, and tolls stand in for the rest.
 */
final class Guide {
  private final double threshold;

  /** No route has a lower reduced cost. */
  final double least;

  private final Chart[] charts;

  Guide(List<Chart> charts, double least, double threshold) {
    this.charts = charts.toArray(Chart[]::new);
    this.least = least;
    this.threshold = threshold;
  }

  /** A lower bound on the reduced cost of a route that starts with a label. */
  double promise(int vertex, long[] label, int at) {
    double cost = Labels.real(label[at + Labels.COST]);
    double promise = charts.length == 0 ? least : Double.NEGATIVE_INFINITY;
    for (int each = 0; each < charts.length && promise < threshold; each++)
      promise = Math.max(promise, cost + charts[each].rest(vertex, label, at));
    return promise;
  }
}
