package org.wolfepack.io.vroom;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Metric;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.JsonValue;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeScale;

/**
 * The legs of one profile, row-major over the sites.
 *
 * @param seconds at the speed of the matrix
 * @param metres empty if they are not known
 * @param costs empty unless a matrix gives them
 */
record VroomLegs(double[] seconds, double[] metres, double[] costs) {
  static final Set<String> MATRICES = Set.of("durations", "distances", "costs", "matrix");
  private static final double[] NONE = {};

  /**
   * A site with no location is the start or the end of a vehicle that has none, and its legs are
   * free.
   */
  static VroomLegs fromMatrices(
      VroomFields top, VroomVehicle vehicle, List<Optional<VroomLocation>> sites) {
    String profile = vehicle.profile();
    if (!top.has("matrices")) {
      if (!profile.equals("car")) throw missing(vehicle, "matrices");
      return new VroomLegs(among(top, "matrix", sites), NONE, NONE);
    }
    JsonValue own = top.json().get("matrices").orElseThrow().object("matrices").get(profile);
    if (own == null) throw missing(vehicle, "matrices");
    VroomFields matrices =
        VroomFields.of(own, "the profile " + Token.quote(profile), "durations distances costs");
    if (!matrices.has("durations")) throw missing(vehicle, "durations");
    return new VroomLegs(
        among(matrices, "durations", sites),
        among(matrices, "distances", sites),
        among(matrices, "costs", sites));
  }

  static InputException missing(VroomVehicle vehicle, String what) {
    return vehicle
        .fields()
        .refuse(
            "%s needs %s for the profile %s, and Wolfepack asks no road router. Add them.",
            vehicle.fields().owner(), what, Token.quote(vehicle.profile()));
  }

  private static double[] among(
      VroomFields matrices, String key, List<Optional<VroomLocation>> sites) {
    if (!matrices.has(key)) return NONE;
    List<JsonValue> rows = matrices.list(key);
    for (JsonValue row : rows) {
      if (row.numbers().length != rows.size())
        throw row.token()
            .refuse(
                "%s has %s rows, but this one has %s numbers.",
                matrices.what(key), rows.size(), row.numbers().length);
      for (double entry : row.numbers()) {
        if (entry < 0 || entry > VroomFields.LARGEST || entry != Math.rint(entry))
          throw row.token()
              .refuse(
                  "%s holds %s, but VROOM takes whole numbers from 0 to %s. Round them.",
                  matrices.what(key), entry, VroomFields.LARGEST);
      }
    }
    int[] index =
        sites.stream()
            .mapToInt(site -> site.map(place -> row(place, rows.size())).orElse(-1))
            .toArray();
    return legs(
        sites.size(),
        (from, to) ->
            index[from] < 0 || index[to] < 0 ? 0 : rows.get(index[from]).numbers()[index[to]]);
  }

  private static int row(VroomLocation place, int rows) {
    Integer index = place.index();
    if (index == null)
      throw place
          .source()
          .refuse("%s has no index, which it needs beside matrices.", place.source().text());
    if (index >= rows)
      throw place
          .source()
          .refuse(
              "%s has the index %s, but the matrix has %s rows, counted from 0.",
              place.source().text(), index, rows);
    return index;
  }

  /** Along great circles, in whole metres and seconds. The speed is in km/h. */
  static VroomLegs atSpeed(double speed, List<Optional<VroomLocation>> sites) {
    List<double[]> points =
        sites.stream().map(site -> site.map(VroomLegs::latitudeAndLongitude).orElse(NONE)).toList();
    double[] kilometres =
        legs(
            sites.size(),
            (from, to) ->
                points.get(from).length == 0 || points.get(to).length == 0
                    ? 0
                    : Metric.GREAT_CIRCLE.between(points.get(from), points.get(to)));
    return new VroomLegs(
        DoubleStream.of(kilometres)
            .map(length -> Math.rint(TimeScale.HOURS.to(TimeScale.SECONDS, length / speed)))
            .toArray(),
        DoubleStream.of(kilometres).map(length -> Math.rint(1000 * length)).toArray(),
        NONE);
  }

  private static double[] latitudeAndLongitude(VroomLocation place) {
    List<Double> point = place.point();
    if (point.isEmpty() || place.index() != null)
      throw place
          .source()
          .refuse(
              "%s has an index, but there are no matrices. Add them, or give only coordinates.",
              place.source().text());
    if (Math.abs(point.get(1)) > 90 || Math.abs(point.get(0)) > 180)
      throw place
          .source()
          .refuse("%s is not a longitude and then a latitude, in degrees.", place.source().text());
    return new double[] {point.get(1), point.get(0)};
  }

  static double[] legs(int size, Distances.Lookup length) {
    double[] legs = new double[size * size];
    Arrays.setAll(
        legs, leg -> leg / size == leg % size ? 0 : length.between(leg / size, leg % size));
    return legs;
  }

  /** With the travel times of a vehicle that takes this percentage of them. */
  VroomLegs at(long pace) {
    return new VroomLegs(
        DoubleStream.of(seconds).map(time -> time * (double) pace / 100).toArray(), metres, costs);
  }
}
