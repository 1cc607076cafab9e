package org.wolfepack.formulation;

import java.util.Map;
import java.util.TreeMap;

/**
 * The support of a fractional solution: each undirected edge once, with {@code from < to} and the
 * flow of both directions added up. Every customer has degree 2.
 */
public record EdgeFlows(int[] from, int[] to, double[] flow) {
  /** From flows on arcs or edges, keyed by from * size + to. */
  public static EdgeFlows of(Map<Integer, Double> arcs, int size) {
    Map<Integer, Double> edges = new TreeMap<>();
    arcs.forEach(
        (arc, flow) ->
            edges.merge(Math.min(arc, arc % size * size + arc / size), flow, Double::sum));
    return new EdgeFlows(
        edges.keySet().stream().mapToInt(key -> key / size).toArray(),
        edges.keySet().stream().mapToInt(key -> key % size).toArray(),
        edges.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The left side of a row that weighs the two directions of an edge alike, or counts entries. */
  public double activity(ArcRow.Weights weights) {
    double activity = 0;
    for (int edge = 0; edge < flow.length; edge++)
      activity +=
          flow[edge] * (weights.of(from[edge], to[edge]) + weights.of(to[edge], from[edge]));
    return activity / 2;
  }
}
