package org.wolfepack.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wolfepack.branching.Decisions;
import org.wolfepack.cuts.CapacitySeparator;
import org.wolfepack.cuts.CombSeparator;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.cuts.SubtourSeparator;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/** The cuts of the edge formulation. A whole solution that violates none of them is feasible. */
record EdgeSeparation(Instance instance, ThreadTeam team, DurationSeparator durations) {
  private static final double MIN_VIOLATION = 0.01;
  private static final int MOST_CAPACITY_CUTS = 40;

  List<ArcRow> separate(Map<Integer, Double> arcs, boolean thorough) {
    EdgeFlows flows = EdgeFlows.of(arcs, instance.size());
    List<ArcRow> cuts = new ArrayList<>();
    if (instance.totalDemand() > instance.capacity()) {
      CapacitySeparator capacity = new CapacitySeparator(instance, thorough);
      cuts.addAll(capacity.separate(flows, MOST_CAPACITY_CUTS, MIN_VIOLATION, team));
    }
    if (cuts.size() >= MOST_CAPACITY_CUTS / 4) return cuts;
    cuts.addAll(SubtourSeparator.separate(instance, flows, MIN_VIOLATION));
    cuts.addAll(CombSeparator.separate(instance, flows, MIN_VIOLATION));
    if (instance.durationLimit() == null) return cuts;
    cuts.addAll(durations.routeCuts(flows, MIN_VIOLATION));
    cuts.addAll(durations.timeCuts(arcs, MIN_VIOLATION));
    for (Route route : Decisions.routesIfWhole(instance, arcs)) {
      if (!instance.fits(route)) cuts.add(durations.pathCut(route.stops()));
    }
    return cuts;
  }

  /** What one call takes, in the steps that pricing counts. */
  long work(boolean thorough) {
    long perVertex = instance.totalDemand() <= instance.capacity() ? 500 : thorough ? 6000 : 2000;
    return instance.size() * (perVertex + (instance.durationLimit() == null ? 0 : 4000));
  }
}
