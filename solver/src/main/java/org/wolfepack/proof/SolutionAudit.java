package org.wolfepack.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.MasterState;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.search.FatalFailure;
import org.wolfepack.search.NodeBound;

/** Follows a known solution through a node, and fails if a step wrongly excludes it. */
public final class SolutionAudit {
  private final Instance instance;
  private final RouteIncumbent incumbent;
  private @Nullable Solution held;

  public SolutionAudit(Instance instance, RouteIncumbent incumbent, @Nullable Solution held) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.held = held;
  }

  /** Steps may rightly exclude a solution that is no better than the incumbent. */
  private @Nullable Solution wanted() {
    return held != null && incumbent.ofColumns().cutoff().wants(held.exactCost(instance))
        ? held
        : null;
  }

  public void check(String step, Predicate<Solution> keeps) {
    Solution solution = wanted();
    if (solution != null && !keeps.test(solution)) throw failure(step);
  }

  public void checkBound(NodeBound bound) {
    check("the bound " + bound.value(), solution -> !bound.excludes(solution.exactCost(instance)));
  }

  public List<Route> watchedRoutes() {
    Solution solution = wanted();
    return solution == null ? List.of() : solution.routes();
  }

  public void checkCuts(List<? extends Constraint> cuts) {
    for (Constraint cut : cuts) {
      if (held != null
          && !cut.isBranch()
          && !cut.admits(new Routing(instance), Walks.columns(held.routes())))
        throw failure(cut instanceof Rank1Cut ? "a rank-1 cut" : "a capacity cut");
    }
  }

  public @Nullable Solution held() {
    return held;
  }

  public void checkArcs(FleetArcs arcs) {
    if (!watchedRoutes().stream().allMatch(route -> arcs.admits(instance, route)))
      throw failure("arc fixing");
  }

  /**
   * A pool may hold another order of each route's customers that costs no more; the audit then
   * follows those. Below a branch, such an order may belong to another node, and the audit ends.
   */
  public void checkEnumeration(RoutePool pool, MasterState master, boolean outranked) {
    Solution solution = wanted();
    if (solution == null) {
      held = null;
      return;
    }
    List<Route> listed = listed(pool, solution);
    if (listed.size() == solution.routes().size()
        && master.branchesAdmit(new Routing(instance), Walks.columns(listed))) {
      held = Solution.of(instance, listed);
    } else if (master.constraints().stream().filter(Constraint::isBranch).count()
            > new Routing(instance).firstRows().size()
        && (outranked || listed.size() == solution.routes().size())) {
      held = null;
    } else {
      throw failure("route enumeration");
    }
  }

  public void checkPool(RoutePool pool, String step) {
    check(step, solution -> listed(pool, solution).size() >= solution.routes().size());
  }

  /** A node may be closed only when its audited solution is no longer wanted. */
  public void checkClosed() {
    if (wanted() != null) throw failure("closing a node");
  }

  /** {@code heirs} are what may be priced by the children that the audited solution falls to. */
  public void checkHeirs(List<PricingSubproblem> heirs) {
    if (wanted() == null) return;
    PricingSubproblem heir = heirs.stream().findFirst().orElseThrow(() -> failure("branching"));
    RoutePool pool = heir.pool();
    if (pool != null) {
      checkPool(pool, "branching");
    } else if (!watchedRoutes().stream().allMatch(route -> heir.arcs().hasAll(instance, route))) {
      throw failure("branching");
    }
  }

  private List<Route> listed(RoutePool pool, Solution solution) {
    List<Route> listed = new ArrayList<>();
    for (Route audited : solution.routes()) {
      int[] stops = audited.stops();
      double cost = instance.routeCost(audited) * (1 + Tolerances.BOUND);
      IntStream.range(0, pool.size())
          .filter(
              at ->
                  pool.length(at) == stops.length
                      && pool.type(at) == audited.type()
                      && Arrays.stream(stops).allMatch(stop -> pool.visits(at, stop)))
          .mapToObj(pool::route)
          .filter(route -> instance.routeCost(route) <= cost)
          .findFirst()
          .ifPresent(listed::add);
    }
    return listed;
  }

  private FatalFailure failure(String step) {
    String cost = held == null ? "" : " of cost " + held.cost();
    return new FatalFailure(
        "Audit failed: " + step + " wrongly excludes the audited solution" + cost);
  }
}
