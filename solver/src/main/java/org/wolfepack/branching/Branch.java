package org.wolfepack.branching;

import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.BranchRow;
import org.wolfepack.formulation.LegCount;
import org.wolfepack.master.MasterState;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;

/**
 * A split of a node in two: a quantity is at most {@code floor}, or more than that.
 *
 * @param value the quantity in the LP solution
 */
public record Branch(Quantity quantity, int floor, double value) {
  public static Branch at(Quantity quantity, double value) {
    return new Branch(quantity, (int) value, value);
  }

  public BranchRow row(boolean up) {
    return up
        ? quantity.between(floor + 1, Double.POSITIVE_INFINITY)
        : quantity.between(Double.NEGATIVE_INFINITY, floor);
  }

  public MasterState apply(Instance instance, MasterState master, boolean up) {
    if (quantity instanceof Quantity.Routes)
      return up
          ? master.withFleet(floor + 1, master.maxRoutes())
          : master.withFleet(master.minRoutes(), floor);
    return row(up) instanceof LegCount count ? master.with(instance, count) : master.with(row(up));
  }

  /** What a child may price. */
  public PricingSubproblem apply(Instance instance, PricingSubproblem parent, boolean up) {
    RoutePool pool = parent.pool();
    return new PricingSubproblem(
        parent.ng(),
        apply(instance, parent.arcs(), up),
        pool == null ? null : apply(instance, pool, up));
  }

  private ArcSet apply(Instance instance, ArcSet arcs, boolean up) {
    return !up && floor == 0 && quantity instanceof Quantity.Arc arc
        ? arcs.without(instance, arc.from(), arc.to())
        : arcs;
  }

  /** A customer has one route, so that route drives its edge. */
  private RoutePool apply(Instance instance, RoutePool routes, boolean up) {
    if (quantity instanceof Quantity.Routes) return routes;
    ArcRow.Weights weights = row(up).weights(instance);
    if (!(quantity instanceof Quantity.Arc arc))
      return up ? routes : routes.keeping(at -> weights.along(routes.route(at)) <= floor);
    return routes.keeping(
        at ->
            (!routes.visits(at, arc.from()) && !routes.visits(at, arc.to()))
                || weights.along(routes.route(at)) > floor == up);
  }

  /** How far the value must move. */
  double distance(boolean up) {
    return up ? floor + 1 - value : value - floor;
  }
}
