package org.wolfepack.problem;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * When a route happens. It leaves at the earliest time that gives its least duration, so it waits
 * no more than it must.
 *
 * @param arrivals at each customer in driving order
 * @param starts of service at each
 * @param end the arrival at its last depot, or the end of an open route's last service
 */
public record Schedule(double departure, double[] arrivals, double[] starts, double end) {
  /** A route that is late anyway leaves at once. */
  public static Schedule of(RichModel model, int[] route) {
    VehicleType type = model.typeOf(route);
    int[] stops = TypedRoutes.stops(route);
    Schedule earliest = leaving(model, type, stops, model.opening(type));
    double waited = 0;
    double slack = model.sites().get(type.start()).due() - earliest.departure;
    double last = earliest.departure;
    int from = type.start();
    for (int at = 0; at < stops.length; at++) {
      Site site = model.sites().get(stops[at]);
      waited += earliest.starts[at] - earliest.arrivals[at];
      slack = Math.min(slack, waited + site.due() - earliest.starts[at]);
      last = earliest.starts[at] + site.service();
      from = stops[at];
    }
    waited += earliest.end - last - model.time(from, type.end());
    double delay = Math.min(waited, slack);
    return delay > 0 ? leaving(model, type, stops, tidy(earliest.departure + delay)) : earliest;
  }

  private static Schedule leaving(
      RichModel model, VehicleType type, int[] stops, double departure) {
    double[] arrivals = new double[stops.length];
    double[] starts = new double[stops.length];
    double now = departure;
    int last = type.start();
    for (int at = 0; at < stops.length; at++) {
      Site site = model.sites().get(stops[at]);
      now += model.time(last, stops[at]);
      arrivals[at] = tidy(now);
      now = Math.max(now, site.ready());
      starts[at] = Math.max(tidy(now), site.ready());
      now += site.service();
      last = stops[at];
    }
    now += model.time(last, type.end());
    double end = type.isOpen() ? now : Math.max(now, model.sites().get(type.end()).ready());
    return new Schedule(departure, arrivals, starts, tidy(end));
  }

  /** Without the binary noise of a sum of decimals. */
  private static double tidy(double time) {
    return Double.isFinite(time)
        ? new BigDecimal(time).round(new MathContext(13)).doubleValue()
        : time;
  }

  public double duration() {
    return Double.isFinite(end)
        ? BigDecimal.valueOf(end).subtract(BigDecimal.valueOf(departure)).doubleValue()
        : end;
  }

  /** How long the vehicle waits at the stop in this position. */
  public double waitAt(int position) {
    return BigDecimal.valueOf(starts[position])
        .subtract(BigDecimal.valueOf(arrivals[position]))
        .doubleValue();
  }
}
