package org.wolfepack.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wolfepack.problem.Instance;

/** The routes that the master's solution uses, each with its value. */
public record FractionalSolution(List<RouteColumn> routes, double[] values) {
  /** By from * size + to; with symmetric costs, by edge. */
  public Map<Integer, Double> flows(Instance instance) {
    return flows(instance.size(), !instance.isSymmetric());
  }

  public double routeCount() {
    return Arrays.stream(values).sum();
  }

  /** The flow on each arc, or on each edge with {@code from < to}, keyed by from * size + to. */
  public Map<Integer, Double> flows(int size, boolean directed) {
    Map<Integer, Double> flows = new TreeMap<>();
    for (int r = 0; r < values.length; r++) {
      int[] stops = routes.get(r).stops();
      int last = 0;
      for (int at = 0; at <= stops.length; at++) {
        int next = at < stops.length ? stops[at] : 0;
        flows.merge(
            directed || last < next ? last * size + next : next * size + last,
            values[r],
            Double::sum);
        last = next;
      }
    }
    return flows;
  }

  public EdgeFlows edgeFlows(int size) {
    return EdgeFlows.of(flows(size, false), size);
  }

  public double activity(Constraint.Coefficients coefficients) {
    double activity = 0;
    for (int r = 0; r < values.length; r++) activity += values[r] * coefficients.of(routes.get(r));
    return activity;
  }

  /** By vertex and vehicle type, its visits; at vertex 0, its routes. */
  public double[][] visitsByType(Instance instance) {
    double[][] visits = new double[instance.size()][instance.typeCount()];
    for (int r = 0; r < values.length; r++) {
      RouteColumn route = routes.get(r);
      visits[0][route.type()] += values[r];
      for (int stop : route.stops()) visits[stop][route.type()] += values[r];
    }
    return visits;
  }
}
