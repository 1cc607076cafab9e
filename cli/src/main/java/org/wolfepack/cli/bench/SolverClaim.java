package org.wolfepack.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Vehicle;
import org.wolfepack.problem.VehicleType;

/**
 * What a solve said in its JSON. A number that it left null is NaN, which no comparison accuses.
 *
 * @param routes as vertices; an id that the instance lacks is -1
 */
record SolverClaim(
    String status, double cost, double lowerBound, double rootBound, List<Route> routes) {
  static SolverClaim of(JsonNode result, List<Route> routes) {
    return new SolverClaim(
        result.path("status").asText(),
        number(result.path("cost")),
        number(result.path("lowerBound")),
        number(result.path("rootBound")),
        routes);
  }

  static List<Route> routes(JsonNode result, Instance instance) {
    Map<String, Integer> vertices = new HashMap<>();
    for (int vertex = 0; vertex < instance.size(); vertex++) {
      vertices.put(instance.ids().get(vertex), vertex);
    }
    List<Route> routes = new ArrayList<>();
    for (JsonNode route : result.path("routes")) {
      int[] stops =
          route
              .path("stops")
              .valueStream()
              .mapToInt(
                  stop -> vertices.getOrDefault(stop.asText(), instance.typeCount() > 1 ? 0 : -1))
              .toArray();
      routes.add(new Route(typeOf(route, instance), stops));
    }
    return routes;
  }

  /** One beyond the last if the fleet has no such vehicle. */
  private static int typeOf(JsonNode route, Instance instance) {
    RoutingModel model = instance.model();
    if (instance.typeCount() == 1) return 0;
    return model.vehicles().stream()
        .filter(
            vehicle -> {
              VehicleType type = model.types().get(vehicle.type());
              return vehicle.name().equals(route.path("vehicle").asText())
                  && model.id(type.start()).equals(route.path("start").asText())
                  && (type.isOpen()
                      ? route.path("end").isNull()
                      : model.id(type.end()).equals(route.path("end").asText()));
            })
        .mapToInt(Vehicle::type)
        .findFirst()
        .orElse(instance.typeCount());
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
