package org.wolfepack.cli.answer;

import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.cli.console.JsonObject;
import org.wolfepack.cli.plot.RouteMap;
import org.wolfepack.problem.RoutingModel;

/** A map's sites and routes, for a page that draws them itself. */
final class MapData {
  private MapData() {}

  static JsonObject of(RoutingModel model, RouteMap map) {
    List<JsonObject> sites =
        IntStream.range(0, model.sites().size())
            .mapToObj(
                site ->
                    new JsonObject()
                        .put("id", model.id(site))
                        .put("depot", model.isDepot(site))
                        .put("at", map.place(site)))
            .toList();
    List<JsonObject> routes =
        map.tours().stream()
            .map(
                tour ->
                    new JsonObject()
                        .put("label", tour.describe())
                        .put("colour", tour.colour())
                        .put("walk", IntStream.of(tour.walk()).boxed().toList()))
            .toList();
    return new JsonObject().put("sites", sites).put("routes", routes);
  }
}
