package org.wolfepack.node;

import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.master.StagedPricer;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.tree.Estimator;

/** A node's routes for probes and dives: by labelling, or from the best of its pool. */
public record RouteEstimator(PricingSubproblem routes) implements Estimator {
  @Override
  public StagedPricer pricer(ComputeContext lent) {
    RoutingContext compute = RoutingContext.of(lent);
    RoutePool pool = routes.pool();
    return pool != null
        ? new PoolPricer(compute, pool)
        : new LabellingPricer(compute, routes, WorkLimit.UNLIMITED, null);
  }
}
