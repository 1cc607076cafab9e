package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.List;

/** Proofs of infeasibility that need no search, in words that tell the user what to change. */
public final class Obstacles {
  private Obstacles() {}

  /** Each reason proves that there is no solution. None does not prove that there is one. */
  public static List<String> find(Instance instance) {
    FleetObstacles fleet = new FleetObstacles(instance, instance.model());
    List<String> reasons = new ArrayList<>(fleet.unserved());
    if (!reasons.isEmpty()) return reasons;
    if (instance.forbiddenLegs() > 0) {
      findCutOff(instance, reasons);
      findTooFewDepotLegs(instance, reasons);
    }
    DurationLimit limit = instance.durationLimit();
    if (limit != null) findOutOfReach(instance, limit, reasons);
    findWrongFleet(instance, reasons);
    return reasons.isEmpty() ? fleet.tooSmall() : reasons;
  }

  private static void findCutOff(Instance instance, List<String> reasons) {
    double[] noTolls = new double[instance.size()];
    double[] out = ShortestPaths.fromDepot(instance, noTolls, true);
    double[] back = ShortestPaths.fromDepot(instance, noTolls, false);
    for (int customer = 1; customer < instance.size(); customer++) {
      if (out[customer] == Instance.FORBIDDEN) {
        reasons.add(
            name(instance, customer)
                + " cannot be reached: every way from the depot has a forbidden leg. Allow one.");
      } else if (back[customer] == Instance.FORBIDDEN) {
        reasons.add(
            name(instance, customer)
                + " cannot be left: every way back to the depot has a forbidden leg. Allow one.");
      }
    }
  }

  /** Each route has a first and a last customer of its own. */
  private static void findTooFewDepotLegs(Instance instance, List<String> reasons) {
    int out = 0;
    int back = 0;
    for (int customer = 1; customer < instance.size(); customer++) {
      if (instance.allows(0, customer)) out++;
      if (instance.allows(customer, 0)) back++;
    }
    int legs = Math.min(out, back);
    if (legs < Math.min(instance.minRoutes(), instance.customers())) {
      reasons.add(
          "a solution needs at least %s, but the depot has %s %s it. Allow more."
              .formatted(
                  Figures.count(instance.minRoutes(), "route"),
                  Figures.count(legs, "allowed leg"),
                  out <= back ? "out of" : "into"));
    }
  }

  /** Costs need not be metric: a detour through other customers can beat the direct trip. */
  private static void findOutOfReach(Instance instance, DurationLimit limit, List<String> reasons) {
    double[] out = ShortestPaths.fromDepot(instance, limit.serviceTimes(), true);
    double[] back = ShortestPaths.fromDepot(instance, limit.serviceTimes(), false);
    for (int customer = 1; customer < instance.size(); customer++) {
      double least = out[customer] + limit.serviceTimes()[customer] + back[customer];
      if (least == Instance.FORBIDDEN) continue; // Reported as cut off.
      if (least * (1 - Tolerances.BOUND) > limit.tolerated()) {
        reasons.add(
            "%s takes at least %s to reach, serve and return from, but a route may take %s. Raise %s."
                .formatted(
                    name(instance, customer),
                    Figures.plain(least),
                    Figures.plain(limit.max()),
                    instance.model().namesVehicles() ? "the longest duration" : "DISTANCE"));
      }
    }
  }

  private static void findWrongFleet(Instance instance, List<String> reasons) {
    Fleet fleet = instance.fleet();
    String rule = "the fleet is " + fleet.rule() + " (" + fleet.source() + ")";
    if (fleet.min() > instance.customers()) {
      reasons.add(
          "%s, but %s cannot fill that many routes."
              .formatted(rule, Figures.count(instance.customers(), "customer")));
    }
    int needed = instance.customers() == 0 ? 0 : instance.vehiclesFor(instance.totalDemand());
    if (needed > fleet.max()) {
      Demands demands = instance.demands();
      reasons.add(
          "a total demand of %s needs at least %s of capacity %s, but %s."
              .formatted(
                  demands.format(instance.totalDemand()),
                  Figures.count(needed, "vehicle"),
                  demands.format(instance.capacity()),
                  rule));
    }
  }

  private static String name(Instance instance, int customer) {
    return "customer " + Figures.id(instance.ids().get(customer));
  }
}
