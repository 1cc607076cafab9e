package org.wolfepack.pricing;

import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/**
 * The routes among which a node prices: ng-routes on some arcs, or a list.
 *
 * @param pool every route that is still wanted, once they have been enumerated
 */
public record PricingSubproblem(NgSets ng, FleetArcs arcs, @Nullable RoutePool pool) {
  public boolean isEnumerated() {
    return pool != null;
  }

  public PricingSubproblem with(NgSets otherNg) {
    return new PricingSubproblem(otherNg, arcs, pool);
  }

  public PricingSubproblem with(FleetArcs otherArcs) {
    return new PricingSubproblem(ng, otherArcs, pool);
  }

  /** A pool needs no arcs. */
  public PricingSubproblem with(RoutePool routes) {
    return new PricingSubproblem(
        ng,
        isEnumerated()
            ? arcs
            : new FleetArcs(Collections.nCopies(arcs.byType().size(), ArcSet.COMPLETE)),
        routes);
  }

  public long bytes() {
    return 64L * ng.members().length + arcs.bytes() + (pool == null ? 0 : pool.bytes());
  }

  /** Whether labelling may still find a route. */
  public boolean allows(Instance instance, Route route) {
    return ng.allows(instance, route) && arcs.hasAll(instance, route);
  }
}
