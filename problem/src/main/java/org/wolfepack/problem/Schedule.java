package org.wolfepack.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/**
 * When a route happens.
 *
 * @param arrivals at each customer in driving order
 * @param starts of service at each
 * @param end the arrival at its last depot, or the end of an open route's last service
 */
public record Schedule(double departure, double[] arrivals, double[] starts, double end) {
  /** A delay of this share of the route's times is only what {@link #tidy} has rounded away. */
  private static final double NOISE = 1e-12;

  /**
   * Leaves at the earliest time that gives the least duration. A route that is late anyway leaves
   * at once.
   */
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
            + model.seenBy(type).time(last, type.end());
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
      now += model.seenBy(type).time(last, stops[at]);
      arrivals[at] = tidy(now);
      now = Math.max(now, site.ready());
      starts[at] = Math.max(tidy(now), site.ready());
      now += site.service();
      last = stops[at];
    }
    now += model.seenBy(type).time(last, type.end());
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

  /**
   * The times for a driver. Among the departures of least cost, it takes those with the most slack
   * before the tightest deadline, and of these the latest. A route that breaks a limit keeps its
   * shortest schedule.
   */
  public static Schedule safest(RoutingModel model, Route route) {
    VehicleType type = model.typeOf(route);
    Schedule shortest = of(model, route);
    if (type.timeCosts().waiting() > 0 || !Double.isFinite(shortest.end)) return shortest;
    // Leaving earlier than the shortest schedule only adds waiting, and ends at the same time.
    double first = Math.max(model.opening(type), shortest.end - type.maxDuration());
    if (first >= shortest.departure) return shortest;
    Schedule earliest = leaving(model, type, route.stops(), first);
    double slack = model.closing(type) - earliest.end;
    double waited = 0;
    double room = Double.POSITIVE_INFINITY;
    for (int at = 0; at < route.stops().length; at++) {
      double spare = model.sites().get(route.stops()[at]).due() - earliest.starts[at];
      waited += earliest.waitAt(at);
      slack = Math.min(slack, spare);
      room = Math.min(room, waited + spare);
    }
    if (slack < 0 || Double.isInfinite(room)) return shortest;
    double departure = tidy(first + room - slack);
    return departure < shortest.departure
        ? leaving(model, type, route.stops(), Math.max(first, departure))
        : shortest;
  }

  /** All the waiting at its stops. */
  public double waiting() {
    return tidy(IntStream.range(0, starts.length).mapToDouble(this::waitAt).sum());
  }
}
