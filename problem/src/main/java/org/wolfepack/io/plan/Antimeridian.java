package org.wolfepack.io.plan;

import java.util.ArrayList;
import java.util.List;

/** A map draws a leg from 179° to -179° round the world, unless it is cut (RFC 7946, 3.1.9). */
final class Antimeridian {
  private Antimeridian() {}

  /** The pieces of a line through points, each a longitude and a latitude. */
  static List<List<double[]>> cut(List<double[]> points) {
    List<List<double[]>> pieces = new ArrayList<>();
    List<double[]> piece = new ArrayList<>(points.subList(0, 1));
    for (int at = 1; at < points.size(); at++) {
      double[] from = points.get(at - 1);
      double[] to = points.get(at);
      if (Math.abs(to[0] - from[0]) > 180) {
        double edge = to[0] < from[0] ? 180 : -180;
        double across = to[0] + 2 * edge - from[0];
        double share = across == 0 ? 0 : (edge - from[0]) / across;
        double latitude = from[1] + share * (to[1] - from[1]);
        piece.add(new double[] {edge, latitude});
        pieces.add(piece);
        piece = new ArrayList<>(List.of(new double[] {-edge, latitude}));
      }
      piece.add(to);
    }
    pieces.add(piece);
    return pieces;
  }
}
