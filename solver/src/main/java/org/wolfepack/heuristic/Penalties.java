package org.wolfepack.heuristic;

import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;

/** The penalties on load and on duration, which are always handled together. */
final class Penalties {
  final Penalty overload = new Penalty();
  final Penalty overtime = new Penalty();

  void calibrate(Instance instance, double legCost) {
    double longestTrip = 0;
    for (int c = 1; c < instance.size(); c++) {
      longestTrip = Math.max(longestTrip, instance.cost(0, c) + instance.cost(c, 0));
    }
    // Below these rates it pays to merge whole routes, which wrecks the solution.
    double meanDemand = (double) instance.totalDemand() / instance.customers();
    overload.calibrate(
        legCost, meanDemand, longestTrip / (double) Math.max(1, instance.capacity()));
    DurationLimit limit = instance.durationLimit();
    overtime.calibrate(
        legCost,
        legCost,
        limit == null ? 0 : longestTrip / Math.max(limit.max(), longestTrip + legCost));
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
