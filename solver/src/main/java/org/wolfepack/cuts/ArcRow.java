package org.wolfepack.cuts;

import java.util.List;
import org.wolfepack.problem.Instance;

/** An inequality on how often each arc is driven: a row of the edge formulation. */
public interface ArcRow extends Inequality {
  /** A row prepared for evaluation on many arcs. */
  @FunctionalInterface
  interface Weights {
    double of(int from, int to);
  }

  Weights weights(Instance instance);

  default boolean holdsFor(Instance instance, List<int[]> routes) {
    Weights weights = weights(instance);
    double activity = 0;
    for (int[] stops : routes) {
      int last = 0;
      for (int stop : stops) {
        activity += weights.of(last, stop);
        last = stop;
      }
      activity += weights.of(last, 0);
    }
    return lower() <= activity && activity <= upper();
  }
}
