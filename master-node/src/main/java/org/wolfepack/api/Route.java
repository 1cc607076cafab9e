package org.wolfepack.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Schedule;

/**
 * One vehicle's trip. Times are in the problem's own unit; clock times are minutes after midnight.
 * Immutable.
 */
public final class Route {
  private final Itinerary itinerary;

  Route(Itinerary itinerary) {
    this.itinerary = itinerary;
  }

  /** The customers' ids in driving order, without the depots. */
  public List<String> stops() {
    return itinerary.stopIds();
  }

  /** The sum of their demands. */
  public double load() {
    return itinerary.load().doubleValue();
  }

  /**
   * Its vehicle's fixed cost, its rate times the distance, and the cost of its time; with no such
   * costs, the distance.
   */
  public double cost() {
    return itinerary.cost();
  }

  /** The load on board as it leaves its depot, and then each stop. */
  public List<Double> onBoard() {
    RoutingModel model = itinerary.model();
    return LongStream.of(model.onBoard(itinerary.route(), 0))
        .mapToObj(model.notation()::load)
        .map(Double::valueOf)
        .toList();
  }

  /** The distance driven. */
  public double distance() {
    return itinerary.distance();
  }

  /** The name of its vehicle's type. */
  public String vehicle() {
    return itinerary.vehicle().name();
  }

  /** The id of the depot that it leaves. */
  public String start() {
    return itinerary.start();
  }

  /** The id of the depot where it ends; empty if it ends at its last stop. */
  public Optional<String> end() {
    return Optional.ofNullable(itinerary.end());
  }

  /**
   * When it leaves, if the problem has times: the earliest moment that gives its least duration.
   */
  public OptionalDouble departure() {
    return time(Schedule::departure);
  }

  /** From its departure to its end, if the problem has times. */
  public OptionalDouble duration() {
    return time(Schedule::duration);
  }

  /** When it reaches each stop; empty unless the problem has times. */
  public List<Double> arrivals() {
    return times(Schedule::arrivals);
  }

  /** When the service starts at each stop; empty unless the problem has times. */
  public List<Double> serviceStarts() {
    return times(Schedule::starts);
  }

  private OptionalDouble time(ToDoubleFunction<Schedule> figure) {
    return Stream.ofNullable(itinerary.schedule()).mapToDouble(figure).findFirst();
  }

  private List<Double> times(Function<Schedule, double[]> figures) {
    return Stream.ofNullable(itinerary.schedule())
        .map(figures)
        .flatMapToDouble(DoubleStream::of)
        .boxed()
        .toList();
  }

  @Override
  public String toString() {
    return stops() + " (load " + load() + ", cost " + cost() + ")";
  }
}
