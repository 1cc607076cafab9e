package org.wolfepack.io.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Vehicle;

/** Hands out the vehicles of a fleet, each one once. */
public final class VehiclePool {
  private final RoutingModel model;
  private final List<Vehicle> free;

  public VehiclePool(RoutingModel model) {
    this.model = model;
    free = new ArrayList<>(model.vehicles());
  }

  /** For each route the vehicle that it names, if that is free, and else another of its type. */
  public List<Vehicle> take(List<WrittenRoute> routes) {
    List<Optional<Vehicle>> named = routes.stream().map(route -> first(route::isDrivenBy)).toList();
    return IntStream.range(0, routes.size())
        .mapToObj(at -> named.get(at).orElseGet(() -> ofType(routes.get(at).route().type())))
        .toList();
  }

  /** A faulty plan may use more vehicles than there are; those get the name of their type. */
  private Vehicle ofType(int type) {
    return first(vehicle -> vehicle.type() == type)
        .orElse(new Vehicle(model.types().get(type).name(), type));
  }

  private Optional<Vehicle> first(Predicate<Vehicle> wanted) {
    Optional<Vehicle> found = free.stream().filter(wanted).findFirst();
    found.ifPresent(free::remove);
    return found;
  }

  public List<Vehicle> free() {
    return List.copyOf(free);
  }
}
