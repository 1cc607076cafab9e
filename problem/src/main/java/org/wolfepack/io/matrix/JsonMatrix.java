package org.wolfepack.io.matrix;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.draft.DistanceUnit;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Places;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.JsonValue;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeScale;
import org.wolfepack.problem.Instance;

/**
 * The reply of OSRM's table service or of openrouteservice's matrix service, in the order of the
 * stops.
 */
public final class JsonMatrix {

  /** A service moves a stop to the nearest road, but seldom by more kilometres than this. */
  private static final double SNAP = 1;

  /** So far from its stop, a waypoint is another place. */
  private static final double ELSEWHERE = 25;

  /** OSRM may put two points on one spot less than this many metres or seconds below 0. */
  private static final double NEGATIVE_NOISE = 1;

  private final Token file;
  private final boolean times;
  private final String key;

  private final Draft draft;
  private final int size;

  /** By place, its first site; -1 if it has none. */
  private final int[] sites;

  private double @Nullable [] values;
  private String error = "";

  /** Null unless the reply shows which service it is from. */
  private @Nullable DistanceUnit unit;

  /** The first leg that OSRM estimated, by its positions. */
  private int @Nullable [] estimated;

  private final Map<String, List<double[]>> locations = new HashMap<>();

  public JsonMatrix(Path file, ListColumn measure, Places places, Draft draft) {
    this.file = Token.of(file);
    times = measure == ListColumn.TIME;
    key = times ? "durations" : "distances";
    sites = places.firstSites();
    this.draft = draft;
    size = places.size();
  }

  public Distances read(Reader text) {
    try (JsonParser json = JsonValue.parser(text)) {
      json.enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());
      if (json.nextToken() != JsonToken.START_OBJECT) {
        json.skipChildren();
        throw at(json)
            .refuse(
                "this JSON is not a reply of OSRM or openrouteservice, which has \"distances\" or \"durations\".");
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) readField(json);
    } catch (StreamConstraintsException beyond) {
      throw file.refuse(
          "this JSON is nested more than %s deep, or has an overlong value.", JsonValue.MAX_DEPTH);
    } catch (IOException e) {
      throw JsonValue.refusal(file.file(), e);
    }
    if (values == null && !error.isEmpty())
      throw file.refuse("the service answered with an error: %s.", Token.quote(error));
    if (values == null)
      throw file.refuse(
          "this reply has no \"%s\". Ask OSRM with annotations=distance,duration, or openrouteservice with both metrics.",
          key);
    checkLocations();
    if (estimated != null)
      throw file.refuse(
          "OSRM found no road from %s to %s, and \"fallback_speed_cells\" lists it as a straight line. Ask again without fallback_speed to forbid such legs, or remove that list to drive them.",
          draft.id(sites[estimated[0]]), draft.id(sites[estimated[1]]));
    if (times) draft.timesUnit = TimeScale.SECONDS;
    else draft.distanceUnit = unit;
    String origin = file.file().getFileName() + " (its " + key + ", in the order of the stops)";
    return Distances.matrix(origin, values, size);
  }

  private void readField(JsonParser json) throws IOException {
    String name = json.currentName();
    JsonToken value = json.nextToken();
    if (value == JsonToken.VALUE_STRING) {
      // Only OSRM has a code, and only metres.
      if (name.equals("code")) unit = DistanceUnit.METRES;
      if (name.matches("message|error")) error = json.getText();
    } else if (value == JsonToken.START_ARRAY) {
      if (name.equals(key)) values = readRows(json);
      else if (name.matches("sources|destinations")) locations.put(name, readLocations(json));
      else if (name.equals("fallback_speed_cells")) readEstimates(json);
    } else if (value == JsonToken.START_OBJECT) {
      if (name.equals("metadata")) readMetadata(json);
      while (name.equals("error") && json.nextToken() == JsonToken.FIELD_NAME) readField(json);
    }
    json.skipChildren();
  }

  /** openrouteservice repeats the query, and answers in metres unless that has "units". */
  private void readMetadata(JsonParser json) throws IOException {
    JsonStreamContext outside = json.getParsingContext().getParent();
    while (json.getParsingContext() != outside) {
      if (json.nextToken() != JsonToken.VALUE_STRING) continue;
      if ("service".equals(json.currentName()) && unit == null) unit = DistanceUnit.METRES;
      if (!"units".equals(json.currentName())) continue;
      unit = DistanceUnit.namedIn(json.getText());
      if (unit == null && !times)
        throw at(json).refuse("its \"units\" are %s, not m, km or mi.", at(json));
    }
  }

  private void readEstimates(JsonParser json) throws IOException {
    while (json.nextToken() == JsonToken.START_ARRAY) {
      int[] leg = {json.nextIntValue(-1), json.nextIntValue(-1)};
      if (json.nextToken() != JsonToken.END_ARRAY
          || IntStream.of(leg).anyMatch(end -> end < 0 || end >= size))
        throw at(json)
            .refuse("\"fallback_speed_cells\" is not a list of rows and columns of this table.");
      if (estimated == null && leg[0] != leg[1] && sites[leg[0]] >= 0 && sites[leg[1]] >= 0)
        estimated = leg;
    }
  }

  private double[] readRows(JsonParser json) throws IOException {
    double[] all = new double[size * size];
    int rows = 0;
    for (; json.nextToken() != JsonToken.END_ARRAY; rows++) {
      if (json.currentToken() != JsonToken.START_ARRAY)
        throw at(json).refuse("\"%s\" is not a list of rows.", key);
      int columns = 0;
      for (; json.nextToken() != JsonToken.END_ARRAY; columns++) {
        double value = readCell(json, rows == columns);
        if (rows < size && columns < size) all[rows * size + columns] = value;
      }
      if (columns != size) throw wrongSize(json, columns, "columns");
    }
    if (rows != size) throw wrongSize(json, rows, "rows");
    return all;
  }

  private double readCell(JsonParser json, boolean onDiagonal) throws IOException {
    if (json.currentToken() == JsonToken.VALUE_NULL) return Instance.FORBIDDEN;
    if (json.currentToken().isStructStart())
      throw at(json).refuse("\"%s\" is nested too deep: its rows must hold numbers.", key);
    if (onDiagonal) return 0;
    // Only OSRM's noise is known, and it names itself first.
    double least = unit == DistanceUnit.METRES ? -NEGATIVE_NOISE : 0;
    if (!json.currentToken().isNumeric() || json.getDoubleValue() < least)
      throw at(json)
          .refuse(
              "\"%s\" holds %s, which is not a number from 0. Correct it, or ask the service again.",
              key, at(json));
    double value = Math.max(0, json.getDoubleValue());
    return value <= Token.MAX_MAGNITUDE ? value : Instance.FORBIDDEN;
  }

  private InputException wrongSize(JsonParser json, int count, String what) throws IOException {
    return at(json)
        .refuse(
            "\"%s\" has %s %s, but there are %s stops with the depot. Ask for all of them, in the table's order.",
            key, count, what, size);
  }

  /** Longitude and latitude; waypoints that have none are left out. */
  private List<double[]> readLocations(JsonParser json) throws IOException {
    List<double[]> found = new ArrayList<>();
    JsonStreamContext outside = json.getParsingContext().getParent();
    while (json.getParsingContext() != outside) {
      boolean opens = json.nextToken() == JsonToken.START_ARRAY;
      if (!opens || !"location".equals(json.currentName()) || found.size() > size) continue;
      double[] point = new double[2];
      for (int axis = 0; json.nextToken() != JsonToken.END_ARRAY; axis++) {
        if (axis < 2 && json.currentToken().isNumeric()) point[axis] = json.getDoubleValue();
        json.skipChildren();
      }

      found.add(point);
    }
    return found;
  }

  /** A reply has no labels, but its waypoints show if it was asked for in another order. */
  private void checkLocations() {
    Positions stops = draft.positions;
    if (stops == null || !stops.geographic()) return;
    String warning = null;
    for (List<double[]> points : locations.values()) {
      for (int at = 0; at < size && points.size() == size; at++) {
        if (sites[at] < 0) continue;
        double[] point = points.get(at);
        double own = stops.distance(sites[at], point[0], point[1]);
        String id = draft.id(sites[at]);
        if (own < SNAP / 5) continue;
        Comparator<Integer> byDistance =
            Comparator.comparingDouble(site -> stops.distance(site, point[0], point[1]));
        int nearest =
            IntStream.of(sites).filter(site -> site >= 0).boxed().min(byDistance).orElseThrow();
        if (stops.distance(nearest, point[0], point[1]) < own / 10)
          throw file.refuse(
              "its location %s is at %s, but stop %s of the table is %s. Ask for the stops in the table's order.",
              at + 1, draft.id(nearest), at + 1, id);
        if (own <= SNAP) continue;
        warning =
            "%s puts %s %s km from its coordinates. Check that the service was asked for these stops, longitude first."
                .formatted(file.file().getFileName(), id, Math.round(own));
        if (own > ELSEWHERE) throw file.refuse(warning);
      }
    }
    if (warning != null && !draft.warnings.contains(warning)) draft.warnings.add(warning);
  }

  private Token at(JsonParser json) throws IOException {
    return new Token(
        file.file(), json.currentLocation().getLineNr(), String.valueOf(json.getText()));
  }
}
