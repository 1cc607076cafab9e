package org.wolfepack.pricing;

import org.jspecify.annotations.Nullable;

/**
 * The routes among which a node prices: ng-routes on some arcs, or a list.
 *
 * @param pool every route that is still wanted, once they have been enumerated
 */
public record PricingSubproblem(NgSets ng, ArcSet arcs, @Nullable RoutePool pool) {
  public boolean isEnumerated() {
    return pool != null;
  }

  public PricingSubproblem with(NgSets otherNg) {
    return new PricingSubproblem(otherNg, arcs, pool);
  }

  public PricingSubproblem with(ArcSet otherArcs) {
    return new PricingSubproblem(ng, otherArcs, pool);
  }

  /** A pool needs no arcs. */
  public PricingSubproblem with(RoutePool routes) {
    return new PricingSubproblem(ng, isEnumerated() ? arcs : ArcSet.COMPLETE, routes);
  }

  public long bytes() {
    return 64L * ng.members().length
        + 2L * arcs.limits().length
        + (pool == null ? 0 : pool.bytes());
  }
}
