package org.wolfepack.io.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RouteLimit;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.VehicleType;

/**
 * A stop that a plan leaves out.
 *
 * @param reason holds for this very plan, whether or not it is optimal
 */
public record Unserved(int site, String id, String reason) {
  /** In the order of the input. */
  public static List<Unserved> of(Instance instance, List<Route> routes, boolean servesMost) {
    return IntStream.of(new Solution(routes, 0).unserved(instance))
        .mapToObj(
            stop ->
                new Unserved(
                    stop, instance.model().id(stop), reason(instance, routes, stop, servesMost)))
        .toList();
  }

  private static String reason(
      Instance instance, List<Route> routes, int stop, boolean servesMost) {
    String obstacle = obstacle(instance, stop);
    if (obstacle != null) return obstacle;
    Insertion place = Insertion.cheapest(instance, routes, stop);
    if (place == null)
      return "there was no room: it fits into no route, and no spare vehicle can take it";
    double penalty = instance.model().sites().get(stop).penalty();
    String extra = Figures.rough(place.extraCost());
    // A difference of sums may fall just short of a penalty that it equals.
    double noise = instance.costRange().tolerance(instance.routeCost(place.route()));
    return !servesMost && penalty <= place.extraCost() + noise
        ? "its penalty was cheaper: %s, where adding it to this plan costs %s"
            .formatted(Figures.rough(penalty), extra)
        : "this plan leaves it out, although it could be added for " + extra;
  }

  /** Why no plan at all can serve it; null if that is not plain. */
  private static @Nullable String obstacle(Instance instance, int stop) {
    List<VehicleType> types = instance.model().types();
    Site site = instance.model().sites().get(stop);
    List<Integer> able = new ArrayList<>(IntStream.range(0, types.size()).boxed().toList());
    able.removeIf(type -> types.get(type).count() == 0 || instance.fleet().max() == 0);
    if (able.isEmpty()) return "there was no room: no vehicle is free";
    able.removeIf(type -> !instance.model().mayServe(types.get(type), stop));
    if (able.isEmpty()) return "no vehicle is allowed to serve it";
    able.removeIf(type -> !types.get(type).carries(site));
    if (able.isEmpty()) return "no vehicle can carry it";
    able.removeIf(type -> excludes(instance.ofType(type), stop, RouteLimit.Quantum.DISTANCE));
    if (able.isEmpty()) return "no vehicle can reach it within its longest distance";
    able.removeIf(
        type ->
            excludes(instance.ofType(type), stop, RouteLimit.Quantum.TIME)
                || excludes(instance.ofType(type), stop, RouteLimit.Quantum.DRIVING));
    return able.isEmpty() ? "no vehicle can reach it in time" : null;
  }

  private static boolean excludes(Instance own, int stop, RouteLimit.Quantum quantum) {
    return own.limits().stream()
        .filter(limit -> limit.quantum() == quantum)
        .map(limit -> limit.usable(false))
        .anyMatch(usable -> usable.lowest()[stop] > usable.highest()[stop]);
  }
}
