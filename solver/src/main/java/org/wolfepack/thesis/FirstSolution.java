package org.wolfepack.thesis;

import java.util.Optional;
import java.util.function.Consumer;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.heuristic.PrimalSearch;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.settings.Settings;

/** A brief run of the primal heuristic, before one of the thesis's searches. */
public final class FirstSolution {
  private static final int STEPS_PER_VERTEX = 4;

  private FirstSolution() {}

  /** The best solution found, if any; {@code onImprovement} sees each on the way. */
  public static Optional<Solution> find(
      Instance instance, Settings settings, Stop stop, Consumer<Solution> onImprovement) {
    // The heuristic reads its incumbent, which must therefore never hold a relaxed plan.
    RouteIncumbent verified = new RouteIncumbent(instance, Double.POSITIVE_INFINITY, onImprovement);
    PrimalSearch search = new PrimalSearch(instance, settings, settings.seed(), verified);
    for (int step = STEPS_PER_VERTEX * instance.size(); step > 0; step--) {
      stop.check();
      search.step(stop);
    }
    return Optional.ofNullable(verified.best());
  }
}
