package org.wolfepack.formulation;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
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

  /** As far as a customer is left out, it has a trip of its own, so that each has degree 2. */
  public static EdgeFlows onEdges(Instance instance, FractionalSolution solution) {
    Map<Integer, Double> flows = of(instance, solution);
    double[] visits = instance.hasOptionalStops() ? visits(instance, solution) : new double[0];
    for (int customer = 1; customer < visits.length; customer++)
      flows.merge(customer, 2 * Math.max(0, 1 - visits[customer]), Double::sum);
    return EdgeFlows.of(flows, instance.size());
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

  /** The same for all types together. */
  public static double[] visits(Instance instance, FractionalSolution solution) {
    return Stream.of(visitsByType(instance, solution))
        .mapToDouble(byType -> Arrays.stream(byType).sum())
        .toArray();
  }
}
