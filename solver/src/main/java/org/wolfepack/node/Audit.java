package org.wolfepack.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.TypeBound;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.MasterState;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.proof.SolutionAudit;

/** The audit of the steps that only a node of column generation has. */
final class Audit extends SolutionAudit {
  Audit(Instance instance, RouteIncumbent incumbent, @Nullable Solution held) {
    super(instance, incumbent, held);
  }

  List<Route> watchedRoutes() {
    Solution solution = wanted();
    return solution == null ? List.of() : solution.routes();
  }

  void checkCuts(List<? extends Constraint> cuts) {
    for (Constraint cut : cuts) {
      if (held != null
          && !cut.isBranch()
          && !cut.admits(new Routing(instance), Walks.columns(held.routes())))
        throw failure(cut instanceof Rank1Cut ? "a rank-1 cut" : "a capacity cut");
    }
  }

  @Nullable Solution held() {
    return held;
  }

  void checkArcs(FleetArcs arcs) {
    if (!watchedRoutes().stream().allMatch(route -> arcs.admits(instance, route)))
      throw failure("arc fixing");
  }

  /**
   * A pool may hold another order of each route's customers that costs no more; the audit then
   * follows those. Below a branch, such an order may belong to another node, and the audit ends.
   */
  void checkEnumeration(RoutePool pool, MasterState master, boolean outranked) {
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
            > TypeBound.ofFleet(instance).size()
        && (outranked || listed.size() == solution.routes().size())) {
      held = null;
    } else {
      throw failure("route enumeration");
    }
  }

  void checkPool(RoutePool pool, String step) {
    check(step, solution -> listed(pool, solution).size() >= solution.routes().size());
  }

  /** A node may be closed only when its audited solution is no longer wanted. */
  void checkClosed() {
    if (wanted() != null) throw failure("closing a node");
  }

  void checkChildren(List<Node> children) {
    if (wanted() == null) return;
    Node heir =
        children.stream()
            .filter(child -> child.audited() != null)
            .findFirst()
            .orElseThrow(() -> failure("branching"));
    RoutePool pool = heir.pricing().pool();
    if (pool != null) {
      checkPool(pool, "branching");
    } else if (!watchedRoutes().stream()
        .allMatch(route -> heir.pricing().arcs().hasAll(instance, route))) {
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
}
