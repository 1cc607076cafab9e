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
  /** A delay of this share of the route's times is only what {@link #tidy} has rounded away. */
  private static final double NOISE = 1e-12;

  /** A route that is late anyway leaves at once. */
  public static Schedule of(RoutingModel model, Route route) {
    VehicleType type = model.typeOf(route);
    int[] stops = route.stops();
    Schedule earliest = leaving(model, type, stops, model.opening(type));
    double waited = 0;
    double slack = model.sites().get(type.start()).due() - earliest.departure;
    for (int at = 0; at < stops.length; at++) {
      Site site = model.sites().get(stops[at]);
      waited += earliest.starts[at] - earliest.arrivals[at];
      slack = Math.min(slack, waited + site.due() - earliest.starts[at]);
    }
    waited += waitAtEnd(model, type, stops, earliest);
    double delay = Math.min(waited, slack);
    return delay > NOISE * earliest.end
        ? leaving(model, type, stops, tidy(earliest.departure + delay))
        : earliest;
  }

  /** How long the vehicle waits for its last depot to open. */
  private static double waitAtEnd(
      RoutingModel model, VehicleType type, int[] stops, Schedule times) {
    if (type.isOpen() || stops.length == 0) return 0;
    int last = stops[stops.length - 1];
    double back =
        times.starts[stops.length - 1]
            + model.sites().get(last).service()
            + model.time(last, type.end());
    return Math.max(0, model.sites().get(type.end()).ready() - back);
  }

  private static Schedule leaving(
      RoutingModel model, VehicleType type, int[] stops, double departure) {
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
