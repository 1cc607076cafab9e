package org.wolfepack.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.VehicleType;
import org.wolfepack.truth.RichCase;

/** What routes work out from segments, against walking them in the instance's own terms. */
class RouteSegmentTest {
  @Test
  void aRouteBreaksNoLimitJustIfItFitsAndThenHasItsTrueCost() {
    int[] fitting = new int[2];
    forEditedRoutes(
        (instance, route) -> {
          Route stops = new SearchModel(instance).toRoute(route.toTrip());
          assertThat(route.breaches == 0).as(instance.name()).isEqualTo(instance.fits(stops));
          if (route.breaches == 0) {
            assertThat(route.cost).isCloseTo(instance.routeCost(stops), within(1e-9 * route.cost));
          }
          fitting[route.breaches == 0 ? 1 : 0]++;
        });
    assertThat(IntStream.of(fitting)).allMatch(count -> count > 500);
  }

  @Test
  void everyHeadJoinsItsTailToTheWholeRoute() {
    forEditedRoutes(
        (instance, route) -> {
          SearchModel model = new SearchModel(instance);
          if (model.loadOnly) return;
          RouteSegment segment = new RouteSegment(model);
          double[] excess = new double[Penalties.LIMITS];
          for (int position = 0; position <= route.size; position++) {
            route.beginUpTo(position, segment);
            route.endFrom(position + 1, segment);
            segment.measure(route.vehicle, excess);
            assertThat(excess).containsExactly(route.excess, within(1e-12 * route.distance));
            double cost = route.vehicle.cost(route.distance);
            assertThat(segment.cost(route.vehicle)).isCloseTo(cost, within(1e-12 * cost));
          }
        });
  }

  @Test
  void latenessIsTheTimeThatAVehicleLeavingAtOnceMustGoBack() {
    int[] late = new int[1];
    forEditedRoutes(
        (instance, route) -> {
          RoutingModel rich = instance.model();
          VehicleType type = rich.types().get(route.vehicle.type());
          double warp = warp(rich, type, route.toTrip().stops());
          if (Double.isFinite(type.maxDuration()) || !Double.isFinite(warp) || warp < 1e-6) return;
          double scale = new SearchModel(instance).grid.scale();
          assertThat(route.excess[Penalties.TIME] / scale).isCloseTo(warp, within(1e-6));
          late[0]++;
        });
    assertThat(late[0]).isGreaterThan(200);
  }

  /** Infinite on a forbidden leg. */
  private static double warp(RoutingModel model, VehicleType type, int[] stops) {
    double now = model.opening(type);
    double warp = Math.max(0, now - model.sites().get(type.start()).due());
    int last = type.start();
    for (int stop : stops) {
      if (!model.allows(last, stop)) return Double.POSITIVE_INFINITY;
      Site site = model.sites().get(stop);
      now = Math.max(now + model.time(last, stop), site.ready());
      warp += Math.max(0, now - site.due());
      now = Math.min(now, site.due()) + site.service();
      last = stop;
    }
    if (!model.allows(last, type.end())) return Double.POSITIVE_INFINITY;
    now += model.time(last, type.end());
    if (!type.isOpen()) now = Math.max(now, model.sites().get(type.end()).ready());
    return warp + Math.max(0, now - model.closing(type));
  }

  /** Shows a copy of a route after each of many splices and changes of vehicle. */
  private static void forEditedRoutes(BiConsumer<Instance, PlanRoute> check) {
    for (long seed = 0; seed < 200; seed++) {
      Instance instance = new RichCase(seed, 5, 9).instance();
      SearchModel model = new SearchModel(instance);
      SplittableRandom random = new SplittableRandom(seed);
      PlanRoute route = new PlanRoute(model, new RouteSegment(model), model.vehicles[0]);
      PlanRoute copy = new PlanRoute(model, new RouteSegment(model), model.vehicles[0]);
      for (int edit = 0; edit < 30; edit++) {
        if (edit % 4 == 0) route.assign(model.vehicles[random.nextInt(model.vehicles.length)]);
        else spliceAtRandom(route, model, random);
        copy.copyFrom(route);
        if (copy.size > 0) check.accept(instance, copy);
      }
    }
  }

  private static void spliceAtRandom(PlanRoute route, SearchModel model, SplittableRandom random) {
    int[] present = route.toTrip().stops();
    int[] absent =
        IntStream.rangeClosed(1, model.customers)
            .filter(customer -> IntStream.of(present).noneMatch(stop -> stop == customer))
            .toArray();
    Orders.shuffle(absent, absent.length, random);
    int from = 1 + random.nextInt(route.size + 1);
    int count = random.nextInt(route.size + 2 - from);
    route.splice(from, count, absent, Math.min(absent.length, random.nextInt(3)));
  }
}
