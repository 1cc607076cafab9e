package org.wolfepack.io.draft;

import java.util.stream.Stream;

/** Distance functions over points. All but the last are TSPLIB's, under their names there. */
public enum Metric {
  EUC_2D,
  EXACT_2D,
  EUC_3D,
  CEIL_2D,
  MAN_2D,
  MAN_3D,
  MAX_2D,
  MAX_3D,
  ATT,
  /** Latitude and longitude as degrees.minutes. */
  GEO,
  /** Latitude and longitude in decimal degrees, giving kilometres. */
  GREAT_CIRCLE;

  private static final double MEAN_EARTH_RADIUS = 6371.0088;

  // Published values depend on TSPLIB's own radius and its short value of pi.
  private static final double TSPLIB_EARTH_RADIUS = 6378.388;
  private static final double TSPLIB_PI = 3.141592;

  public final int dimensions = name().endsWith("3D") ? 3 : 2;

  /** The distance before rounding. StrictMath gives every machine the same bits. */
  public double between(double[] a, double[] b) {
    double dx = Math.abs(a[0] - b[0]);
    double dy = Math.abs(a[1] - b[1]);
    double dz = dimensions == 3 ? Math.abs(a[2] - b[2]) : 0;
    return switch (this) {
      case EUC_2D, EXACT_2D, EUC_3D, CEIL_2D -> Math.sqrt(dx * dx + dy * dy + dz * dz);
      case MAN_2D, MAN_3D -> dx + dy + dz;
      case MAX_2D, MAX_3D -> Math.max(dx, Math.max(dy, dz));
      case ATT -> Math.sqrt((dx * dx + dy * dy) / 10);
      case GEO, GREAT_CIRCLE -> arc(onSphere(a), onSphere(b));
    };
  }

  Distances.Lookup among(double[][] points) {
    if (!isGeographic()) return (from, to) -> between(points[from], points[to]);
    SpherePoint[] placed = Stream.of(points).map(this::onSphere).toArray(SpherePoint[]::new);
    return (from, to) -> arc(placed[from], placed[to]);
  }

  /** TSPLIB's rounding for this function. */
  double round(double distance) {
    return switch (this) {
      case CEIL_2D, ATT -> Math.ceil(distance);
      case GEO -> Math.floor(distance + 1);
      case EXACT_2D -> distance;
      default -> Rounding.NEAREST.apply(distance);
    };
  }

  String roundingInWords() {
    if (this == EXACT_2D) return Rounding.NONE.inWords();
    return this == CEIL_2D || this == ATT || this == GEO
        ? "rounded up"
        : Rounding.NEAREST.inWords();
  }

  boolean isGeographic() {
    return this == GEO || this == GREAT_CIRCLE;
  }

  /** A geographic coordinate in radians. */
  double radians(double coordinate) {
    if (this != GEO) return Math.toRadians(coordinate);
    double degrees = (double) (long) coordinate;
    return TSPLIB_PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
  }

  /** The haversine form, which stays accurate between neighbours. */
  private double arc(SpherePoint a, SpherePoint b) {
    double north = StrictMath.sin((a.latitude - b.latitude) / 2);
    double east = StrictMath.sin((a.longitude - b.longitude) / 2);
    double haversine = north * north + a.cosine * b.cosine * east * east;
    double angle = 2 * StrictMath.asin(Math.sqrt(Math.max(0, Math.min(1, haversine))));
    return (this == GEO ? TSPLIB_EARTH_RADIUS : MEAN_EARTH_RADIUS) * angle;
  }

  private SpherePoint onSphere(double[] point) {
    double latitude = radians(point[0]);
    return new SpherePoint(latitude, radians(point[1]), StrictMath.cos(latitude));
  }

  /** In radians, with the cosine of its latitude, which is too slow to work out for every leg. */
  private record SpherePoint(double latitude, double longitude, double cosine) {}
}
