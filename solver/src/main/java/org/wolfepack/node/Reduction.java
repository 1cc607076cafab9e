package org.wolfepack.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.reduction.ReductionJob;

/**
 * What a try at fixing and enumeration achieved, over all vehicle types.
 *
 * @param pool null unless every type's routes were listed
 * @param outranked whether an audited route gave way to another order of its customers
 * @param need the share of its limits that an enumeration would take, if it was only foretold;
 *     otherwise infinite
 * @param work that of fixing
 */
public record Reduction(
    FleetArcs arcs, @Nullable RoutePool pool, boolean outranked, double need, long work) {
  /** A type whose fixing overflowed keeps the arcs that it had {@code before}. */
  static Reduction of(FleetArcs before, List<ReductionJob.Reduced> byType) {
    List<ArcSet> arcs = new ArrayList<>();
    List<RoutePool> pools = new ArrayList<>();
    for (ReductionJob.Reduced reduced : byType) {
      arcs.add(Objects.requireNonNullElse(reduced.arcs(), before.ofType(arcs.size())));
      if (reduced.pool() != null) pools.add(reduced.pool());
    }
    return new Reduction(
        new FleetArcs(List.copyOf(arcs)),
        pools.size() == byType.size() ? RoutePool.ofTypes(pools) : null,
        byType.stream().anyMatch(ReductionJob.Reduced::outranked),
        byType.stream()
            .filter(reduced -> reduced.pool() == null && reduced.enumerationNanos() > 0)
            .mapToDouble(ReductionJob.Reduced::need)
            .max()
            .orElse(Double.POSITIVE_INFINITY),
        byType.stream().mapToLong(ReductionJob.Reduced::work).sum());
  }
}
