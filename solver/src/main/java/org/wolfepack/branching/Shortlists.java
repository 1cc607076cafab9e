package org.wolfepack.branching;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.formulation.RouteFlows;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.MasterState;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;
import org.wolfepack.tree.Shortlist;

/** What a node of routing offers to strong branching. */
public final class Shortlists {
  /** In a smaller pool the LP already has the routes that matter, and nodes are cheap. */
  private static final int SMALL_POOL = 8000;

  private static final double LEAST_EFFORT = 0.2;

  /** Among fewer vertices than this, branches on single edges do as well. */
  private static final int LEAST_CLUSTER = 4;

  /** Clusters get one in so many probes, and so does each further kind. */
  private static final int CLUSTER_QUOTA = 3;

  private static final int OTHER_QUOTA = 4;
  private static final int VISIT_QUOTA = 2;

  private Shortlists() {}

  /** It has no candidate if the number of routes, every edge's flow and every type are whole. */
  public static Shortlist<CountBranch> of(
      Instance instance,
      FractionalSolution solution,
      MasterState master,
      @Nullable RoutePool pool,
      CustomerClusters clusters) {
    Candidates fractional = new Candidates(instance, RouteFlows.of(instance, solution));
    TypeCandidates types = new TypeCandidates(instance, solution);
    List<CountBranch> edges = fractional.onArcs(new Decisions(instance, master.constraints()));
    double routes = solution.count();
    boolean routesAreOpen =
        Roundoff.isFractional(routes)
            && routes > master.minColumns()
            && routes < master.maxColumns();
    List<Shortlist.Quota<CountBranch>> others = new ArrayList<>();
    others.add(
        new Shortlist.Quota<>(fractional.onClusters(clusters, LEAST_CLUSTER), CLUSTER_QUOTA));
    if (!instance.dependsOnLoadAndCostAlone()) {
      others.add(new Shortlist.Quota<>(types.onCustomers(), OTHER_QUOTA));
      others.add(new Shortlist.Quota<>(fractional.onBothDirections(), OTHER_QUOTA));
    }
    List<CountBranch> counts = new ArrayList<>(types.onCounts());
    if (instance.hasOptionalStops()) {
      VisitCandidates visits = new VisitCandidates(instance, solution);
      counts.addAll(visits.onTotal());
      others.add(new Shortlist.Quota<>(visits.onCustomers(), VISIT_QUOTA));
    }
    return new Shortlist<>(
        routesAreOpen
            ? List.of(CountBranch.at(new Quantity.Routes(instance.customers()), routes))
            : List.of(),
        counts,
        others,
        edges.isEmpty() ? types.onCustomers() : edges,
        pool == null ? 1 : Math.min(1, LEAST_EFFORT + (double) pool.size() / SMALL_POOL),
        pool == null || pool.size() >= SMALL_POOL);
  }
}
