package org.wolfepack.io.plan;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Schedule;
import org.wolfepack.problem.Solution;

/**
 * A plan as a FeatureCollection (RFC 7946): a Point for each stop and a LineString for each route.
 */
public final class GeoJson {
  private final JsonGenerator json;
  private final Positions positions;
  private final ColumnReport columns;
  private final CarriedHeadings carried;

  private GeoJson(JsonGenerator json, Positions positions, ColumnReport columns) {
    this.columns = columns;
    carried = CarriedHeadings.of(columns);
    this.json = json;
    this.positions = positions;
  }

  /** Writes atomically. */
  public static void write(
      Path file, Instance instance, Positions positions, Solution solution, ColumnReport columns) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
      new GeoJson(json, positions, columns)
          .writeAll(instance.model(), Itinerary.of(instance, solution));
      json.writeRaw('\n');
    } catch (IOException e) {
      throw AtomicFiles.unwritable(file, AtomicFiles.describe(e));
    }
    AtomicFiles.write(file, bytes.toByteArray());
  }

  private void writeAll(RoutingModel model, List<Itinerary> routes) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeArrayFieldStart("features");
    for (int depot : model.depots()) {
      open("depot", depot);
      json.writeStringField("name", model.id(depot));
      carry(carried.ofStops(), columns.stops().cells(model.id(depot)));
      close();
    }
    for (int number = 1; number <= routes.size(); number++) {
      writeStops(number, routes.get(number - 1));
      writeRoute(number, routes.get(number - 1));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeStops(int number, Itinerary route) throws IOException {
    RoutingModel model = route.model();
    Schedule times = route.schedule();
    int[] stops = route.stops();
    for (int at = 0; at < stops.length; at++) {
      open("stop", stops[at]);
      json.writeStringField("name", model.id(stops[at]));
      json.writeNumberField("route", number);
      json.writeNumberField("order", at + 1);
      json.writeNumberField(
          "demand", new BigDecimal(model.notation().load(model.sites().get(stops[at]).demand())));
      if (times != null) {
        json.writeStringField("arrival", model.notation().time(times.arrivals()[at]));
        json.writeStringField("start", model.notation().time(times.starts()[at]));
      }
      carry(carried.ofStops(), columns.stops().cells(model.id(stops[at])));
      close();
    }
  }

  private void writeRoute(int number, Itinerary route) throws IOException {
    open("route", route.walk());
    json.writeNumberField("route", number);
    json.writeStringField("vehicle", route.vehicle().name());
    json.writeNumberField("load", route.load());
    json.writeNumberField("distance", route.distance());
    json.writeNumberField("cost", route.cost());
    Schedule times = route.schedule();
    if (times != null)
      json.writeStringField("departure", route.model().notation().time(times.departure()));
    carry(carried.ofVehicles(), columns.ofVehicle(route));
    close();
  }

  private void carry(List<String> headings, List<String> cells) throws IOException {
    for (int at = 0; at < headings.size(); at++)
      json.writeStringField(headings.get(at), cells.get(at));
  }

  /** Starts a feature at one site or along several, up to its further properties. */
  private void open(String kind, int... sites) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("geometry");
    writeGeometry(sites);
    json.writeEndObject();
    json.writeObjectFieldStart("properties");
    json.writeStringField("kind", kind);
  }

  private void writeGeometry(int[] sites) throws IOException {
    List<double[]> points =
        IntStream.of(sites)
            .mapToObj(site -> new double[] {positions.x()[site], positions.y()[site]})
            .toList();
    List<List<double[]>> pieces =
        positions.geographic() ? Antimeridian.cut(points) : List.of(points);
    json.writeStringField(
        "type",
        sites.length == 1 ? "Point" : pieces.size() == 1 ? "LineString" : "MultiLineString");
    json.writeFieldName("coordinates");
    if (pieces.size() > 1) json.writeStartArray();
    for (List<double[]> piece : pieces) {
      if (sites.length > 1) json.writeStartArray();
      for (double[] point : piece) json.writeArray(point, 0, 2);
      if (sites.length > 1) json.writeEndArray();
    }
    if (pieces.size() > 1) json.writeEndArray();
  }

  private void close() throws IOException {
    json.writeEndObject();
    json.writeEndObject();
  }
}
