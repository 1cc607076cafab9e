package org.wolfepack.io.matrix;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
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
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeScale;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;

/**
 * The reply of OSRM's table service or of openrouteservice's matrix service, in the order of the
 * stops.
 */
public final class JsonMatrix {
  private static final int MAX_DEPTH = 64;

  /** A service moves a stop to the nearest road, but seldom by more kilometres than this. */
  private static final double SNAP = 1;

  /** So far from its stop, a waypoint is another place. */
  private static final double ELSEWHERE = 25;

  /** OSRM may put two points on one spot less than this many metres or seconds below 0. */
  private static final double NEGATIVE_NOISE = 1;

  private final Path file;
  private final boolean times;
  private final Places places;
  private final Draft draft;
  private final int size;

  private double @Nullable [] values;
  private String error = "";

  /** Null unless the reply shows which service it is from. */
  private @Nullable DistanceUnit unit;

  /** The first leg that OSRM estimated, by its positions. */
  private int @Nullable [] estimated;

  private final Map<String, List<double[]>> locations = new HashMap<>();

  public JsonMatrix(Path file, ListColumn measure, Places places, Draft draft) {
    this.file = file;
    times = measure == ListColumn.TIME;
    this.places = places;
    this.draft = draft;
    size = places.size();
  }

  public Distances read(Reader text) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();
    try (JsonParser json = factory.createParser(text)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        json.skipChildren();
        throw refusal(
            json,
            "this JSON is not a reply of OSRM or openrouteservice, which has \"distances\" or \"durations\".");
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) readField(json);
    } catch (StreamConstraintsException beyond) {
      throw new InputException(
          file, "this JSON is nested more than " + MAX_DEPTH + " deep, or has an overlong value.");
    } catch (JsonProcessingException malformed) {
      int line = malformed.getLocation() == null ? 0 : malformed.getLocation().getLineNr();
      throw new InputException(
          file,
          line,
          "this JSON is damaged or cut off: " + Token.quote(malformed.getOriginalMessage()) + ".");
    } catch (IOException e) {
      throw new InputException(file, "cannot be read: " + AtomicFiles.describe(e) + ".");
    }
    if (values == null && !error.isEmpty())
      throw new InputException(
          file, "the service answered with an error: " + Token.quote(error) + ".");
    if (values == null) {
      throw new InputException(
          file,
          "this reply has no \"%s\". Ask OSRM with annotations=distance,duration, or openrouteservice with both metrics."
              .formatted(key()));
    }
    checkLocations();
    refuseEstimates();
    if (times) draft.timesUnit = TimeScale.SECONDS;
    else draft.distanceUnit = unit;
    return Distances.matrix(
        file.getFileName() + " (its " + key() + ", in the order of the stops)", values, size);
  }

  private void refuseEstimates() {
    if (estimated == null) return;
    int[] sites = places.firstSites();
    throw new InputException(
        file,
        ("OSRM found no road from %s to %s, and \"fallback_speed_cells\" lists it as a straight line. Ask again without"
                + " fallback_speed to forbid such legs, or remove that list to drive them.")
            .formatted(
                Figures.id(draft.ids.get(sites[estimated[0]])),
                Figures.id(draft.ids.get(sites[estimated[1]]))));
  }

  private String key() {
    return times ? "durations" : "distances";
  }

  private void readField(JsonParser json) throws IOException {
    String name = json.currentName();
    JsonToken value = json.nextToken();
    // Only OSRM has a code, and only metres.
    if (name.equals("code") && value == JsonToken.VALUE_STRING) unit = DistanceUnit.METRES;
    if (name.equals(key()) && value == JsonToken.START_ARRAY) {
      values = readRows(json);
    } else if ((name.equals("sources") || name.equals("destinations"))
        && value == JsonToken.START_ARRAY) {
      locations.put(name, readLocations(json));
    } else if (name.equals("metadata") && value == JsonToken.START_OBJECT) {
      readMetadata(json);
    } else if (name.equals("fallback_speed_cells") && value == JsonToken.START_ARRAY) {
      readEstimates(json);
    } else if (name.equals("error") && value == JsonToken.START_OBJECT) {
      while (json.nextToken() == JsonToken.FIELD_NAME) readField(json);
    } else if ((name.equals("message") || name.equals("error"))
        && value == JsonToken.VALUE_STRING) {
      error = json.getText();
    } else {
      json.skipChildren();
    }
  }

  /** openrouteservice repeats the query, and answers in metres unless that has "units". */
  private void readMetadata(JsonParser json) throws IOException {
    for (int depth = 1; depth > 0; ) {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token != JsonToken.VALUE_STRING) continue;
      if ("service".equals(json.currentName()) && unit == null) unit = DistanceUnit.METRES;
      if (!"units".equals(json.currentName())) continue;
      unit = DistanceUnit.namedIn(json.getText());
      if (unit == null && !times)
        throw refusal(
            json, "its \"units\" are " + Token.quote(json.getText()) + ", not m, km or mi.");
    }
  }

  private void readEstimates(JsonParser json) throws IOException {
    int[] sites = places.firstSites();
    while (json.nextToken() == JsonToken.START_ARRAY) {
      int[] leg = {json.nextIntValue(-1), json.nextIntValue(-1)};
      if (json.nextToken() != JsonToken.END_ARRAY
          || IntStream.of(leg).anyMatch(end -> end < 0 || end >= size))
        throw refusal(
            json, "\"fallback_speed_cells\" is not a list of rows and columns of this table.");
      if (estimated == null && leg[0] != leg[1] && sites[leg[0]] >= 0 && sites[leg[1]] >= 0)
        estimated = leg;
    }
  }

  private double[] readRows(JsonParser json) throws IOException {
    double[] all = new double[size * size];
    int rows = 0;
    for (; json.nextToken() != JsonToken.END_ARRAY; rows++) {
      if (json.currentToken() != JsonToken.START_ARRAY)
        throw refusal(json, "\"" + key() + "\" is not a list of rows.");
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
      throw refusal(json, "\"" + key() + "\" is nested too deep: its rows must hold numbers.");
    if (onDiagonal) return 0;
    // Only OSRM's noise is known, and it names itself first.
    double least = unit == DistanceUnit.METRES ? -NEGATIVE_NOISE : 0;
    if (!json.currentToken().isNumeric() || json.getDoubleValue() < least)
      throw refusal(
          json,
          "\"%s\" holds %s, which is not a number from 0. Correct it, or ask the service again."
              .formatted(key(), Token.quote(json.getText())));
    double value = Math.max(0, json.getDoubleValue());
    return value <= Token.MAX_MAGNITUDE ? value : Instance.FORBIDDEN;
  }

  private InputException wrongSize(JsonParser json, int count, String what) {
    return refusal(
        json,
        "\"%s\" has %s %s, but there are %s stops with the depot. Ask for all of them, in the table's order."
            .formatted(key(), count, what, size));
  }

  /** Longitude and latitude; waypoints that have none are left out. */
  private List<double[]> readLocations(JsonParser json) throws IOException {
    List<double[]> found = new ArrayList<>();
    for (int depth = 1; depth > 0; ) {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token != JsonToken.START_ARRAY
          || !"location".equals(json.currentName())
          || found.size() > size) continue;
      double[] point = new double[2];
      for (int axis = 0; json.nextToken() != JsonToken.END_ARRAY; axis++) {
        if (axis < 2 && json.currentToken().isNumeric()) point[axis] = json.getDoubleValue();
        json.skipChildren();
      }
      depth--;
      found.add(point);
    }
    return found;
  }

  /** A reply has no labels, but its waypoints show if it was asked for in another order. */
  private void checkLocations() {
    Positions stops = draft.positions;
    if (stops == null || !stops.geographic()) return;
    int[] sites = places.firstSites();
    String warning = null;
    for (List<double[]> points : locations.values()) {
      for (int at = 0; at < size && points.size() == size; at++) {
        if (sites[at] < 0) continue;
        double[] point = points.get(at);
        double own = stops.distance(sites[at], point[0], point[1]);
        String id = Figures.id(draft.ids.get(sites[at]));
        int nearest =
            own < SNAP / 5
                ? sites[at]
                : IntStream.of(sites)
                    .filter(site -> site >= 0)
                    .boxed()
                    .min(
                        Comparator.comparingDouble(
                            site -> stops.distance(site, point[0], point[1])))
                    .orElseThrow();
        if (stops.distance(nearest, point[0], point[1]) < own / 10) {
          throw new InputException(
              file,
              "its location %s is at %s, but stop %s of the table is %s. Ask for the stops in the table's order."
                  .formatted(at + 1, Figures.id(draft.ids.get(nearest)), at + 1, id));
        }
        if (own <= SNAP) continue;
        warning =
            "%s puts %s %s km from its coordinates. Check that the service was asked for these stops, longitude first."
                .formatted(file.getFileName(), id, Math.round(own));
        if (own > ELSEWHERE) throw new InputException(file, warning);
      }
    }
    if (warning != null && !draft.warnings.contains(warning)) draft.warnings.add(warning);
  }

  private InputException refusal(JsonParser json, String reason) {
    return new InputException(file, json.currentLocation().getLineNr(), reason);
  }
}
