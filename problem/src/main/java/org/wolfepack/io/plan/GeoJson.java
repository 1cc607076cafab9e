package org.wolfepack.io.plan;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.io.draft.ColumnReport.Carried;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Schedule;

/**
 * A plan as a FeatureCollection (RFC 7946): a Point for each stop and a LineString for each route.
 */
public record GeoJson(
    RoutingModel model, Positions positions, ColumnReport columns, ArrayNode features) {

  public static final String NEEDS_POSITIONS =
      "GeoJSON needs the stops' coordinates. Add lat and lon columns.";

  /** The plan's input must have positions. */
  public static String text(DayPlan plan) {
    ObjectNode collection = JsonNodeFactory.instance.objectNode().put("type", "FeatureCollection");
    RoutingModel model = plan.model();
    ColumnReport columns = plan.details().columns();
    Positions positions = Objects.requireNonNull(plan.details().positions());
    GeoJson map = new GeoJson(model, positions, columns, collection.putArray("features"));
    for (int depot : model.depots())
      columns.ofStop(model.id(depot), Carried::heading).forEach(map.site("depot", depot)::put);
    for (Itinerary route : plan.routes()) map.add(route.number(), route);
    for (Unserved stop : plan.unserved()) {
      ObjectNode point = map.site("unserved", stop.site()).put("reason", stop.reason());
      columns.ofStop(stop.id(), Carried::heading).forEach(point::put);
    }
    return collection + "\n";
  }

  private void add(int number, Itinerary route) {
    Notation notation = model.notation();
    Schedule times = route.schedule();
    for (int at = 0; at < route.stops().length; at++) {
      int site = route.stops()[at];
      ObjectNode stop = site("stop", site).put("route", number).put("order", at + 1);
      stop.put("demand", new BigDecimal(notation.load(model.sites().get(site).demand())));
      if (times != null) {
        stop.put("arrival", notation.time(times.arrivals()[at]));
        stop.put("start", notation.time(times.starts()[at]));
      }
      columns.ofStop(model.id(site), Carried::heading).forEach(stop::put);
    }
    ObjectNode line = feature("route", route.walk()).put("route", number);
    line.put("vehicle", route.vehicle().name()).put("load", route.load());
    line.put("distance", route.distance()).put("cost", route.cost());
    if (times != null) line.put("departure", notation.time(times.departure()));
    columns.ofVehicle(route).forEach(line::put);
  }

  private ObjectNode site(String kind, int site) {
    return feature(kind, site).put("name", model.id(site));
  }

  /** Adds a feature at one site or along several, and returns its properties. */
  private ObjectNode feature(String kind, int... sites) {
    List<double[]> points =
        IntStream.of(sites)
            .mapToObj(site -> new double[] {positions.x()[site], positions.y()[site]})
            .toList();
    List<List<double[]>> pieces =
        positions.geographic() ? Antimeridian.cut(points) : List.of(points);
    ObjectNode feature = features.addObject().put("type", "Feature");
    ObjectNode geometry = feature.putObject("geometry");
    if (sites.length == 1) geometry.put("type", "Point").putPOJO("coordinates", points.get(0));
    else if (pieces.size() == 1) geometry.put("type", "LineString").putPOJO("coordinates", points);
    else geometry.put("type", "MultiLineString").putPOJO("coordinates", pieces);
    return feature.putObject("properties").put("kind", kind);
  }
}
