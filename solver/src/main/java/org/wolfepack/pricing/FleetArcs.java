package org.wolfepack.pricing;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/** The arcs that are left for each vehicle type. */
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
  public boolean hasAll(Instance instance, Route route) {
    int type = route.type();
    return ofType(type).hasAll(instance.ofType(type), route.stops());
  }

  /** See {@link ArcSet#admits}. */
  public boolean admits(Instance instance, Route route) {
    int type = route.type();
    return ofType(type).admits(instance.ofType(type), route.stops());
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
