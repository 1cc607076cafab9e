package org.wolfepack.branching;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.BranchRow;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.TypeRow;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Formulation;
import org.wolfepack.master.MasterState;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;
import org.wolfepack.tree.Disjunction;

/**
 * A split of a node in two: a quantity is at most {@code floor}, or more than that.
 *
 * @param value the quantity in the LP solution
 */
public record CountBranch(Quantity quantity, int floor, double value) implements Disjunction {
  /** A node in a checkpoint may come from a split by so many branches at once. */
  private static final int MOST_LEVELS = 4;

  /** A count must be this far from whole, so that no error of the LP repeats a branch. */
  private static final double CLEARLY = 1e-3;

  public static CountBranch at(Quantity quantity, double value) {
    return new CountBranch(quantity, (int) value, value);
  }

  /**
   * Those whose counts are clearly not whole, and first the nearest to a half, times its weight.
   */
  static List<CountBranch> fractional(
      Stream<CountBranch> branches, ToDoubleFunction<CountBranch> weight) {
    ToDoubleFunction<CountBranch> promise =
        branch -> -branch.distance(false) * branch.distance(true) * weight.applyAsDouble(branch);
    return branches
        .filter(branch -> Math.min(branch.distance(false), branch.distance(true)) > CLEARLY)
        .sorted(Comparator.comparingDouble(promise))
        .toList();
  }

  /** The row of a branch that is not on vehicle types. */
  public BranchRow arcRow(boolean up) {
    return (BranchRow) row(up);
  }

  @Override
  public Object identity() {
    return quantity;
  }

  @Override
  public boolean isMirrored() {
    return true;
  }

  @Override
  public Constraint row(boolean up) {
    return up
        ? quantity.between(floor + 1, Double.POSITIVE_INFINITY)
        : quantity.between(Double.NEGATIVE_INFINITY, floor);
  }

  @Override
  public MasterState apply(Formulation formulation, MasterState master, boolean up) {
    if (quantity instanceof Quantity.Routes)
      return up
          ? master.withCount(floor + 1, master.maxColumns())
          : master.withCount(master.minColumns(), floor);
    MasterState side = master.with(row(up));
    if (!row(up).setsCosts()) return side;
    return side.rescaled(((Routing) formulation).artificialCost(side.constraints()));
  }

  /**
   * What a child may price. Both children share a pool, until each has applied {@link #admitted}.
   */
  public PricingSubproblem apply(Instance instance, PricingSubproblem parent, boolean up) {
    return parent.with(apply(instance, parent.arcs(), up));
  }

  private FleetArcs apply(Instance instance, FleetArcs arcs, boolean up) {
    if (quantity instanceof Quantity.Served served && served.vertex() > 0 && floor == 0)
      return arcs.barring(instance, served.vertex(), type -> served.types().get(type) != up);
    return !up && floor == 0 && quantity instanceof Quantity.Arc arc
        ? arcs.without(instance, arc.from(), arc.to())
        : arcs;
  }

  /**
   * The routes of a pool that the branches of the latest split leave, which are the last among
   * {@code rows}.
   */
  public static RoutePool admitted(Instance instance, RoutePool routes, List<Constraint> rows) {
    RoutePool left = routes;
    for (int at = rows.size() - 1;
        at >= Math.max(0, rows.size() - MOST_LEVELS) && rows.get(at).isBranch();
        at--) {
      left =
          rows.get(at) instanceof TypeRow bound
              ? admitted(left, bound)
              : admitted(instance, left, (BranchRow) rows.get(at));
    }
    return left;
  }

  private static RoutePool admitted(Instance instance, RoutePool routes, BranchRow row) {
    ArcRow.Weights weights = row.weights(instance);
    if (!(row instanceof EdgeBound edge))
      return row.upper() == Double.POSITIVE_INFINITY
          ? routes
          : routes.keeping(at -> weights.along(routes.route(at).stops()) <= row.upper());
    // A customer has one route, so that route drives its edge.
    return routes.keeping(
        at -> {
          if (!routes.visits(at, edge.from()) && !routes.visits(at, edge.to())) return true;
          double drives = weights.along(routes.route(at).stops());
          return row.lower() <= drives && drives <= row.upper();
        });
  }

  private static RoutePool admitted(RoutePool routes, TypeRow row) {
    if (row.vertex() == 0)
      return row.upper() > 0 ? routes : routes.keeping(at -> !row.types().get(routes.type(at)));
    return routes.keeping(
        at -> {
          int visits = row.types().get(routes.type(at)) ? 1 : 0;
          return (row.lower() <= visits && visits <= row.upper())
              || !routes.visits(at, row.vertex());
        });
  }

  @Override
  public double distance(boolean up) {
    return up ? floor + 1 - value : value - floor;
  }
}
