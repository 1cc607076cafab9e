package org.wolfepack.api;

import java.util.Arrays;
import java.util.List;
import org.wolfepack.problem.Instance;

/** One vehicle's trip from the depot and back. Immutable. */
public final class Route {
  private final List<String> stops;
  private final double load;
  private final double cost;

  Route(Instance instance, int[] vertices) {
    stops = Arrays.stream(vertices).mapToObj(instance.ids()::get).toList();
    load = instance.demands().inInputUnits(instance.routeLoad(vertices)).doubleValue();
    cost = instance.routeCost(vertices);
  }

  /** The customers' ids in driving order, without the depot. */
  public List<String> stops() {
    return stops;
  }

  /** The sum of their demands. */
  public double load() {
    return load;
  }

  /** The distance driven, from the depot and back. */
  public double cost() {
    return cost;
  }

  @Override
  public String toString() {
    return stops + " (load " + load + ", cost " + cost + ")";
  }
}
