package org.wolfepack.formulation;

import java.util.List;
import org.wolfepack.problem.Instance;

/** A row of the master beyond the customer and fleet rows: a cut or a branching decision. */
public interface Constraint extends Inequality {
  /** A constraint prepared for evaluation on many routes. */
  @FunctionalInterface
  interface Coefficients {
    int of(RouteColumn route);
  }

  Coefficients compile(Instance instance);

  /** The form to use once all remaining routes are listed, when no labelling has to follow it. */
  default Constraint strengthened() {
    return this;
  }

  default boolean admits(Instance instance, List<int[]> routes) {
    Coefficients coefficients = compile(instance);
    int activity = 0;
    for (int[] stops : routes) activity += coefficients.of(new RouteColumn(instance, stops));
    return lower() <= activity && activity <= upper();
  }
}
