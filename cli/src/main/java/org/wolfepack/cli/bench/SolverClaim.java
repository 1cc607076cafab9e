package org.wolfepack.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wolfepack.problem.Instance;

/**
 * What a solve said in its JSON. A number that it left null is NaN, which no comparison accuses.
 *
 * @param routes as vertices; an id that the instance lacks is -1
 */
record SolverClaim(
    String status, double cost, double lowerBound, double rootBound, List<int[]> routes) {
  static SolverClaim of(JsonNode result, Instance instance) {
    Map<String, Integer> vertices = new HashMap<>();
    for (int vertex = 0; vertex < instance.size(); vertex++) {
      vertices.put(instance.ids().get(vertex), vertex);
    }
    List<int[]> routes = new ArrayList<>();
    for (JsonNode route : result.path("routes")) {
      routes.add(
          route
              .path("stops")
              .valueStream()
              .mapToInt(stop -> vertices.getOrDefault(stop.asText(), -1))
              .toArray());
    }
    return new SolverClaim(
        result.path("status").asText(),
        number(result.path("cost")),
        number(result.path("lowerBound")),
        number(result.path("rootBound")),
        routes);
  }

  static double number(JsonNode node) {
    return node.isNumber() ? node.doubleValue() : Double.NaN;
  }

  boolean hasSolution() {
    return !Double.isNaN(cost);
  }

  /** Whether the search ran to its end. */
  boolean isProof() {
    return List.of("optimal", "infeasible", "above-bound").contains(status);
  }
}
