package org.wolfepack.formulation;

import java.util.Map;
import java.util.TreeMap;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.problem.Instance;

/** What the routes of an LP solution add up to on legs and at customers. */
public final class RouteFlows {
  private RouteFlows() {}

  /** By from * size + to; with symmetric costs by edge, with {@code from < to}. */
  public static Map<Integer, Double> of(Instance instance, FractionalSolution solution) {
    int size = instance.size();
    Map<Integer, Double> flows = new TreeMap<>();
    for (int route = 0; route < solution.values().length; route++) {
      int[] stops = solution.columns().get(route).items();
      int last = 0;
      for (int at = 0; at <= stops.length; at++) {
        int next = at < stops.length ? stops[at] : 0;
        flows.merge(
            !instance.isSymmetric() || last < next ? last * size + next : next * size + last,
            solution.values()[route],
            Double::sum);
        last = next;
      }
    }
    return flows;
  }

  public static EdgeFlows onEdges(Instance instance, FractionalSolution solution) {
    return EdgeFlows.of(of(instance, solution), instance.size());
  }

  /** By vertex and vehicle type, its visits; at vertex 0, its routes. */
  public static double[][] visitsByType(Instance instance, FractionalSolution solution) {
    double[][] visits = new double[instance.size()][instance.typeCount()];
    for (int at = 0; at < solution.values().length; at++) {
      MasterColumn route = solution.columns().get(at);
      visits[0][route.type()] += solution.values()[at];
      for (int stop : route.items()) visits[stop][route.type()] += solution.values()[at];
    }
    return visits;
  }
}
