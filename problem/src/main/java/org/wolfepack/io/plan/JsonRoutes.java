package org.wolfepack.io.plan;

import com.fasterxml.jackson.core.JsonToken;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.JsonValue;
import org.wolfepack.io.text.TextFile;

/**
 * Reads the routes of a result's JSON, in our layout or in VROOM's, as the table that says the
 * same.
 */
final class JsonRoutes {
  private JsonRoutes() {}

  static TextFile asTable(Path file, Reader text) {
    JsonValue routes =
        JsonValue.read(file, text, Set.of())
            .get("routes")
            .orElseThrow(
                () -> new InputException(file, "this JSON is not a result, which has \"routes\"."));
    StringBuilder table = new StringBuilder("route\tvehicle\tstop\n");
    int position = 0;
    for (JsonValue route : routes.list("the routes")) {
      position++;
      String name = text(route, "route").findFirst().orElse(String.valueOf(position));
      String vehicle = text(route, "vehicle").findFirst().orElse("");
      for (String stop : sites(route))
        table.append(CSVFormat.TDF.format(name, vehicle, stop)).append('\n');
    }
    return TextFile.ofSheet(
        file, "routes", new StringReader(table.toString()), (line, column) -> false);
  }

  private static List<String> sites(JsonValue route) {
    JsonValue steps = route.object("a route").get("steps");
    if (steps != null)
      return steps.list("the steps").stream().flatMap(step -> text(step, "id")).toList();
    JsonValue stops =
        route.get("stops").orElseThrow(() -> route.token().refuse("this route has no \"stops\"."));
    Stream<String> ids = stops.list("the stops").stream().map(stop -> stop.scalar("a stop").text());
    return Stream.of(text(route, "start"), ids, text(route, "end")).flatMap(part -> part).toList();
  }

  private static Stream<String> text(JsonValue object, String key) {
    return object
        .get(key)
        .filter(value -> value.kind() != JsonToken.VALUE_NULL)
        .map(value -> value.scalar("the " + key).text())
        .stream();
  }
}
