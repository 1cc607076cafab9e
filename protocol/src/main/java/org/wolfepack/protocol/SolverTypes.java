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
    roots.add(org.wolfepack.formulation.CapacityCut.class);
    roots.add(org.wolfepack.formulation.StrongCapacityCut.class);
    roots.add(org.wolfepack.formulation.Rank1Cut.class);
    roots.add(org.wolfepack.formulation.EdgeBound.class);
    roots.add(org.wolfepack.formulation.LegCount.class);
    roots.add(org.wolfepack.formulation.FixedCount.class);
    roots.add(org.wolfepack.formulation.EntryBound.class);
    roots.add(org.wolfepack.formulation.FlowBound.class);
    roots.add(org.wolfepack.formulation.CombCut.class);
    roots.add(org.wolfepack.formulation.PathCut.class);
    roots.add(org.wolfepack.formulation.DurationCut.class);
    roots.add(org.wolfepack.edges.EdgeNode.class);
    roots.add(org.wolfepack.pricing.labelling.PricingJob.class);
    roots.add(org.wolfepack.pricing.reduction.ReductionJob.class);
    roots.add(org.wolfepack.branching.LpProbeJob.class);
    roots.add(org.wolfepack.branching.PricedProbeJob.class);
    roots.add(org.wolfepack.thesis.arcs.TwoIndex.class);
    roots.add(org.wolfepack.thesis.arcs.PlanDecomposition.class);
    roots.add(org.wolfepack.thesis.arcs.ArcNode.class);
    roots.add(org.wolfepack.thesis.sets.SubsetSearch.class);
    roots.add(org.wolfepack.thesis.stochastic.StochasticDecomposition.class);
    roots.add(org.wolfepack.thesis.stochastic.StochasticDecomposition.Round.class);
    roots.add(org.wolfepack.thesis.stochastic.RandomPricing.class);
    roots.add(org.wolfepack.node.BoundingJob.class);
    roots.add(org.wolfepack.formulation.TypeBound.class);
    return roots;
  }
}
