package org.wolfepack.cli.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives each tour the colour whose other tours lie farthest away, so neighbours differ. */
public final class Palette {
  /** All dark enough to carry white text. */
  public static final List<String> COLOURS =
      List.of(
          "#1f6fc5", "#d95f02", "#188a4a", "#c92a5a", "#7a4fc9", "#0b8f9e", "#8c5a2b", "#c13fb4",
          "#7d8500", "#253a82", "#b98300", "#5c6b78");

  private final Canvas canvas;
  private final List<List<double[]>> centres = new ArrayList<>();

  Palette(Canvas canvas) {
    this.canvas = canvas;
    COLOURS.forEach(colour -> centres.add(new ArrayList<>()));
  }

  String next(int[] stops) {
    double x = Arrays.stream(stops).mapToDouble(canvas::x).average().orElse(0);
    double y = Arrays.stream(stops).mapToDouble(canvas::y).average().orElse(0);
    int best = 0;
    double widest = -1;
    for (int colour = 0; colour < COLOURS.size(); colour++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (double[] centre : centres.get(colour)) {
        double dx = centre[0] - x;
        double dy = centre[1] - y;
        nearest = Math.min(nearest, dx * dx + dy * dy);
      }
      if (nearest > widest) {
        widest = nearest;
        best = colour;
      }
    }
    centres.get(best).add(new double[] {x, y});
    return COLOURS.get(best);
  }
}
