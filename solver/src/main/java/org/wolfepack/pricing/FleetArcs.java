package org.wolfepack.pricing;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.TypedRoutes;

/** The arcs that are left for each vehicle type. Routes here are {@link TypedRoutes}. */
public record FleetArcs(List<ArcSet> byType) {
  /** The same arcs for every type. */
  public static FleetArcs of(Instance instance, ArcSet arcs) {
    return new FleetArcs(Collections.nCopies(instance.typeCount(), arcs));
  }

  public ArcSet ofType(int type) {
    return byType.get(type);
  }

  /** See {@link ArcSet#hasLeg}; some type must be able to drive it. */
  public boolean hasLeg(Instance instance, int from, int to) {
    for (int type = 0; type < byType.size(); type++) {
      Instance own = instance.ofType(type);
      if (ofType(type).hasLeg(own, from, to) && own.mayDrive(from, to)) return true;
    }
    return false;
  }

  /** See {@link ArcSet#hasAll}. */
  public boolean hasAll(Instance instance, int[] route) {
    int type = TypedRoutes.type(route);
    return ofType(type).hasAll(instance.ofType(type), TypedRoutes.stops(route));
  }

  /** See {@link ArcSet#admits}. */
  public boolean admits(Instance instance, int[] route) {
    int type = TypedRoutes.type(route);
    return ofType(type).admits(instance.ofType(type), TypedRoutes.stops(route));
  }

  public FleetArcs without(Instance instance, int from, int to) {
    return map(type -> ofType(type).without(instance, from, to));
  }

  /** With no way to a customer for some types. */
  public FleetArcs barring(Instance instance, int customer, IntPredicate barred) {
    return map(type -> barred.test(type) ? ofType(type).without(instance, customer) : ofType(type));
  }

  public FleetArcs intersect(FleetArcs other) {
    return map(type -> ofType(type).intersect(other.ofType(type)));
  }

  public long bytes() {
    return byType.stream().mapToLong(arcs -> 8L * arcs.bits().length).sum();
  }

  private FleetArcs map(IntFunction<ArcSet> change) {
    return new FleetArcs(IntStream.range(0, byType.size()).mapToObj(change).toList());
  }
}
