package org.wolfepack.protocol;

import java.util.ArrayList;
import java.util.List;

/** The solver's methods, subproblems, jobs and constraints: one line each. */
final class SolverTypes implements WireTypes {
  @Override
  public List<Class<?>> roots() {
    List<Class<?>> roots = new ArrayList<>();
    roots.add(org.wolfepack.node.BranchCutAndPrice.class);
    roots.add(org.wolfepack.node.Node.class);
    roots.add(org.wolfepack.cuts.CapacityCut.class);
    roots.add(org.wolfepack.cuts.StrongCapacityCut.class);
    roots.add(org.wolfepack.cuts.Rank1Cut.class);
    roots.add(org.wolfepack.cuts.EdgeBound.class);
    roots.add(org.wolfepack.cuts.LegCount.class);
    roots.add(org.wolfepack.cuts.EntryBound.class);
    roots.add(org.wolfepack.cuts.FlowBound.class);
    roots.add(org.wolfepack.cuts.CombCut.class);
    roots.add(org.wolfepack.cuts.PathCut.class);
    roots.add(org.wolfepack.cuts.DurationCut.class);
    roots.add(org.wolfepack.edges.EdgeNode.class);
    roots.add(org.wolfepack.pricing.PricingJob.class);
    roots.add(org.wolfepack.pricing.ReductionJob.class);
    roots.add(org.wolfepack.branching.LpProbeJob.class);
    roots.add(org.wolfepack.branching.PricedProbeJob.class);
    roots.add(org.wolfepack.compact.arcs.TwoIndex.class);
    roots.add(org.wolfepack.compact.arcs.PlanDecomposition.class);
    roots.add(org.wolfepack.compact.arcs.ArcNode.class);
    roots.add(org.wolfepack.compact.sets.SubsetSearch.class);
    roots.add(org.wolfepack.compact.stochastic.StochasticDecomposition.class);
    roots.add(org.wolfepack.compact.stochastic.StochasticDecomposition.Round.class);
    roots.add(org.wolfepack.compact.stochastic.RandomPricing.class);
    return roots;
  }
}
