package org.wolfepack.heuristic;

import java.util.Arrays;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RoundTrips;

/** The penalties on load and on duration, which are always handled together. */
final class Penalties {
  private static final double OUTWEIGHED_LEGS = 100;

  final Penalty overload = new Penalty();
  final Penalty overtime = new Penalty();

  void calibrate(Instance instance, RoundTrips trips, double legCost) {
    double longestTrip = longestTrip(instance, trips);
    // Below these rates it pays to merge whole routes, which wrecks the solution.
    double meanDemand = (double) instance.totalDemand() / instance.customers();
    overload.calibrate(
        legCost, meanDemand, longestTrip / (double) Math.max(1, instance.capacity()));
    DurationLimit limit = instance.durationLimit();
    overtime.calibrate(
        legCost,
        legCost,
        limit == null ? 0 : longestTrip / Math.max(limit.max(), longestTrip + legCost));
    // A huge leg may be the only way to keep the limits.
    double dearest = Arrays.stream(instance.costs()).reduce(0, (a, b) -> a > b ? a : b);
    overload.allowUpTo(OUTWEIGHED_LEGS * dearest);
    overtime.allowUpTo(OUTWEIGHED_LEGS * dearest / legCost);
  }

  /** Without huge legs, which would make the least penalties too high ever to cross a limit. */
  private static double longestTrip(Instance instance, RoundTrips trips) {
    double longest = 0;
    for (int c = 1; c < instance.size(); c++) {
      double direct = instance.cost(0, c) + instance.cost(c, 0);
      double trip = trips.isHuge(direct) ? trips.to(c) : direct;
      if (!trips.isHuge(trip)) longest = Math.max(longest, trip);
    }
    return longest;
  }

  void charge(double factor) {
    overload.charge(factor);
    overtime.charge(factor);
  }

  void learn(Plan plan) {
    overload.learn(plan.excessLoad() == 0);
    overtime.learn(plan.excessTime() == 0);
  }

  void steer(Plan plan) {
    overload.steer(plan.excessLoad() == 0);
    overtime.steer(plan.excessTime() == 0);
  }

  double penalisedCost(Individual individual) {
    return individual.cost()
        + overload.ofUnits(individual.excessLoad)
        + overtime.of(individual.excessTime);
  }
}
