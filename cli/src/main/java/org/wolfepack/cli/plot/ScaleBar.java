package org.wolfepack.cli.plot;

import java.math.BigDecimal;
import java.util.Optional;
import org.wolfepack.io.draft.DistanceUnit;
import org.wolfepack.io.draft.InputDetails;
import org.wolfepack.io.draft.Positions;

/**
 * A round length on the map, as a bar and as a faint grid that stays in sight when it is enlarged.
 */
record ScaleBar(double pixels, String length) {
  private static final double KILOMETRES_PER_RADIAN = 6371;
  private static final double INSET = 12;

  /** Empty if the input gives no places, or they all coincide. */
  static Optional<ScaleBar> of(Canvas canvas, InputDetails details) {
    Positions positions = details.positions();
    if (positions == null) return Optional.empty();
    double unit = canvas.scale;
    String name = "";
    if (positions.geographic()) {
      boolean miles = details.distanceUnit() == DistanceUnit.MILES;
      DistanceUnit shown = miles ? DistanceUnit.MILES : DistanceUnit.KILOMETRES;
      unit *= shown.to(DistanceUnit.KILOMETRES, 1) / KILOMETRES_PER_RADIAN;
      name = miles ? " mi" : " km";
    }
    double across = canvas.width / unit;
    if (!(across > 1e-9)) return Optional.empty();
    BigDecimal step = new Axis(0, across, 0, canvas.width).ticks().get(1);
    return Optional.of(new ScaleBar(step.doubleValue() * unit, step.toPlainString() + name));
  }

  void draw(Markup svg, Canvas canvas) {
    StringBuilder grid = new StringBuilder();
    for (double x = INSET; x < canvas.width; x += pixels)
      grid.append('M').append(Markup.point(x, 0)).append('V').append(Markup.pixels(canvas.height));
    for (double y = canvas.height - INSET; y > 0; y -= pixels)
      grid.append('M').append(Markup.point(0, y)).append('H').append(Markup.pixels(canvas.width));
    svg.open("g").as("scale").path(grid).stroke("#eef0f3", 1);
    double base = canvas.height - INSET;
    svg.path("M" + Markup.point(INSET, base - 4) + "v4h" + Markup.pixels(pixels) + "v-4");
    svg.fill("none").stroke(RouteMap.INK, 1.5);
    svg.label(length, INSET + pixels / 2, base - 5).anchor("middle").set("font-size", 12).close();
  }
}
