package org.wolfepack.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
  /** With no instance, the routes are left out. */
  static SolverClaim of(JsonNode result, @Nullable Instance instance) {
    Stream<JsonNode> routes = result.path("routes").valueStream();
    return new SolverClaim(
        result.path("status").asText(),
        result.path("cost").asDouble(Double.NaN),
        result.path("lowerBound").asDouble(Double.NaN),
        result.path("rootBound").asDouble(Double.NaN),
        instance == null ? List.of() : routes.map(route -> route(route, instance)).toList());
  }

  private static Route route(JsonNode route, Instance instance) {
    int unknown = instance.typeCount() > 1 ? 0 : -1;
    Stream<String> ids = route.path("stops").valueStream().map(JsonNode::asText);
    int[] stops = ids.mapToInt(id -> Math.max(unknown, instance.ids().indexOf(id))).toArray();
    return new Route(instance.typeCount() == 1 ? 0 : typeOf(route, instance.model()), stops);
  }

  /** One beyond the last if the fleet has no such vehicle. */
  private static int typeOf(JsonNode route, RoutingModel model) {
    for (Vehicle vehicle : model.vehicles()) {
      VehicleType type = model.types().get(vehicle.type());
      String end = type.isOpen() ? null : model.id(type.end());
      if (vehicle.name().equals(route.path("vehicle").asText())
          && model.id(type.start()).equals(route.path("start").asText())
          && Objects.equals(end, route.path("end").textValue())) return vehicle.type();
    }
    return model.types().size();
  }

  boolean hasSolution() {
    return !Double.isNaN(cost);
  }

  /** Whether the search ran to its end. */
  boolean isProof() {
    return List.of("optimal", "infeasible", "above-bound").contains(status);
  }
}
