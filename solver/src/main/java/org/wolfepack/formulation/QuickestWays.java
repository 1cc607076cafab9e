package org.wolfepack.formulation;

import java.util.Objects;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.ShortestPaths;
import org.wolfepack.problem.Tolerances;

/** The least times between the depot and each vertex, for an instance with a duration limit. */
public final class QuickestWays {
  private final Instance instance;
  private final DurationLimit limit;
  private final double[] out;
  private final double[] home;

  public QuickestWays(Instance instance) {
    this.instance = instance;
    limit = Objects.requireNonNull(instance.durationLimit());
    out = ShortestPaths.fromDepot(instance, limit.serviceTimes(), true);
    home = ShortestPaths.fromDepot(instance, limit.serviceTimes(), false);
  }

  public DurationLimit limit() {
    return limit;
  }

  /** The least time to reach a vertex and serve it. */
  double through(int vertex) {
    return out[vertex] + limit.serviceTimes()[vertex];
  }

  /** The least time to serve a vertex and get home. */
  double homeFrom(int vertex) {
    return limit.serviceTimes()[vertex] + home[vertex];
  }

  /** False only if no route has time for this path of at least one arc. */
  public boolean allow(int... path) {
    double time = out[path[0]] + homeFrom(path[path.length - 1]);
    for (int at = 1; at < path.length; at++)
      time += limit.serviceTimes()[path[at - 1]] + instance.cost(path[at - 1], path[at]);
    return time * (1 - Tolerances.BOUND) <= limit.tolerated();
  }
}
