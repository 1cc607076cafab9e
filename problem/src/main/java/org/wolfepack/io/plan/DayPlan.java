package org.wolfepack.io.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.InputDetails;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Schedule;
import org.wolfepack.problem.Solution;

/**
 * A plan as the people who work with it see it. Every file and page of a plan is made from one.
 *
 * @param routes in the order of their numbers
 * @param cost with the penalties of the stops that are left out
 * @param changes null unless it replaces an earlier plan
 */
public record DayPlan(
    Instance instance,
    InputDetails details,
    List<Itinerary> routes,
    List<Unserved> unserved,
    double cost,
    @Nullable PlanChanges changes) {

  /** One of the figures that a planner asks for first. */
  public record Total(String name, String value) {}

  public static DayPlan of(Instance instance, InputDetails details, Solution solution) {
    List<Unserved> unserved = Unserved.of(instance, solution.routes(), details.servesMost());
    return new DayPlan(
        instance, details, Itinerary.of(instance, solution), unserved, solution.cost(), null);
  }

  public RoutingModel model() {
    return instance.model();
  }

  public Solution solution() {
    return new Solution(routes.stream().map(Itinerary::route).toList(), cost);
  }

  public List<Total> totals() {
    List<Total> totals = new ArrayList<>();
    int served = instance.customers() - unserved.size();
    totals.add(new Total("Routes", String.valueOf(routes.size())));
    totals.add(new Total("Stops served", served + " of " + instance.customers()));
    totals.add(new Total("Distance", details.distance(sum(Itinerary::distance))));
    if (model().isTimed()) {
      Notation notation = model().notation();
      totals.add(new Total("Time on the road", notation.hours(sumTimes(Schedule::duration))));
      totals.add(new Total("Waiting", notation.hours(sumTimes(Schedule::waiting))));
    }
    totals.add(new Total("Cost", Figures.rough(cost)));
    double penalties =
        unserved.stream()
            .mapToDouble(stop -> model().sites().get(stop.site()).penalty())
            .filter(Double::isFinite)
            .sum();
    if (penalties > 0) totals.add(new Total("Penalties in the cost", Figures.rough(penalties)));
    return totals;
  }

  private double sum(ToDoubleFunction<Itinerary> figure) {
    return routes.stream().mapToDouble(figure).sum();
  }

  private double sumTimes(ToDoubleFunction<Schedule> figure) {
    return sum(route -> figure.applyAsDouble(Objects.requireNonNull(route.schedule())));
  }
}
