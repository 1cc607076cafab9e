package org.wolfepack.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The {@link Verifier}'s checks of legs, limits, skills and vehicles. */
record RouteFaults(Instance instance, RoutingModel model) {
  /** What is wrong with a route of a known type over known customers, each as a predicate. */
  List<String> of(Route route) {
    VehicleType type = model.typeOf(route);
    Instance own = instance.ofType(route.type());
    int[] stops = route.stops();
    List<String> faults = new ArrayList<>();
    for (int stop : stops) {
      Set<String> lacking = new TreeSet<>(model.sites().get(stop).skills());
      lacking.removeAll(type.skills());
      if (!lacking.isEmpty())
        faults.add(
            "serves %s, which needs the skill %s"
                .formatted(name(stop), String.join(" and ", lacking)));
    }
    int[] walk = model.walk(route);
    for (int at = 1; at < walk.length; at++) {
      if (!model.allows(walk[at - 1], walk[at]))
        faults.add(
            "drives from %s to %s, which is forbidden"
                .formatted(name(walk[at - 1]), name(walk[at])));
    }
    if (!faults.isEmpty()) return faults;
    for (RouteLimit limit : own.limits()) {
      if (limit.admits(stops)) continue;
      faults.addAll(
          switch (limit.quantum()) {
            case VOLUME ->
                List.of(
                    "has a volume of %s, but the limit is %s"
                        .formatted(
                            model.notation().volume(model.routeVolume(route)),
                            model.notation().volume(type.volume())));
            case DISTANCE ->
                List.of(
                    "is %s long, but the limit is %s"
                        .formatted(
                            Figures.plain(model.routeDistance(route)),
                            Figures.plain(type.maxDistance())));
            case TIME -> lateness(route);
          });
    }
    // Limits that no feasible load can reach are not kept, so the load's own fault stands for them.
    return faults;
  }

  private List<String> lateness(Route route) {
    VehicleType type = model.typeOf(route);
    int[] stops = route.stops();
    Schedule schedule = Schedule.of(model, route);
    Notation notation = model.notation();
    List<String> faults = new ArrayList<>();
    for (int at = 0; at < stops.length; at++) {
      double due = model.sites().get(stops[at]).due();
      if (schedule.starts()[at] > due)
        faults.add(
            "reaches %s at %s, but it is due by %s"
                .formatted(
                    name(stops[at]), notation.time(schedule.starts()[at]), notation.time(due)));
    }
    if (schedule.end() > model.closing(type))
      faults.add(
          "ends at %s, but must end by %s"
              .formatted(notation.time(schedule.end()), notation.time(model.closing(type))));
    if (schedule.duration() > type.maxDuration())
      faults.add(
          "takes %s with %sservice, but the limit is %s"
              .formatted(
                  Figures.plain(schedule.duration()),
                  model.namesVehicles() ? "waiting and " : "",
                  Figures.plain(type.maxDuration())));
    return faults.isEmpty() ? List.of("has no departure that keeps to its times") : faults;
  }

  /** The types that have more routes than vehicles. */
  List<String> ofCounts(List<Route> routes) {
    List<String> faults = new ArrayList<>();
    for (int index = 0; index < model.types().size(); index++) {
      int wanted = index;
      long used = routes.stream().filter(route -> route.type() == wanted).count();
      VehicleType type = model.types().get(index);
      if (used > type.count())
        faults.add(
            "the solution has %s of type %s, but the fleet has %s"
                .formatted(Figures.count(used, "route"), Figures.id(type.name()), type.count()));
    }
    return faults;
  }

  private String name(int site) {
    // A CVRP's solution file has numbers, which may differ from its ids.
    if (!model.namesVehicles()) return site == 0 ? "the depot" : Verifier.name(instance, site);
    return (model.isDepot(site) ? "depot " : "customer ")
        + Figures.id(model.sites().get(site).id());
  }
}
