package org.wolfepack.formulation;

import java.util.List;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/** An inequality on how often each arc is driven: a row of the edge formulation. */
public interface ArcRow extends StatedRow {
  /** A row prepared for evaluation on many arcs. */
  @FunctionalInterface
  interface Weights {
    double of(int from, int to);

    /** The sum over a route's legs. */
    default double along(int[] stops) {
      double sum = 0;
      int last = 0;
      for (int stop : stops) {
        sum += of(last, stop);
        last = stop;
      }
      return sum + of(last, 0);
    }
  }

  Weights weights(Instance instance);

  default boolean holdsFor(Instance instance, List<Route> routes) {
    double activity = routes.stream().map(Route::stops).mapToDouble(weights(instance)::along).sum();
    return lower() <= activity && activity <= upper();
  }
}
