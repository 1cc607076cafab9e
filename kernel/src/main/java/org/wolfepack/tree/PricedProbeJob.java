package org.wolfepack.tree;

import java.util.List;
import org.wolfepack.master.ColumnGeneration;
import org.wolfepack.master.Formulation;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.StagedPricer;
import org.wolfepack.master.WarmMaster;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;

/** Estimates a child's bound by a few rounds of heuristic pricing. */
public record PricedProbeJob(MasterState master, Estimator pricing, Disjunction split, boolean up)
    implements Job<double[]> {
  private static final int ROUNDS = 3;
  private static final double SECONDS_PER_ENTRY = 6e-7;

  @Override
  public String kind() {
    return "probe";
  }

  @Override
  public double expectedSeconds() {
    return SECONDS_PER_ENTRY * Math.pow(master.basis().rows().length, 2);
  }

  @Override
  public double[] run(ComputeContext compute, Exchange exchange) {
    MasterState side = split.apply(Formulation.of(compute), master, up);
    if (side.isCold() || side.constraints().size() == master.constraints().size()) {
      try (Master copy = new Master(compute, side)) {
        return estimate(compute, copy);
      }
    }
    return WarmMaster.probe(
        compute,
        master,
        copy -> {
          copy.addConstraints(List.of(split.row(up)));
          return estimate(compute, copy);
        });
  }

  private double[] estimate(ComputeContext compute, Master side) {
    StagedPricer pricer = pricing.below(split, up).pricer(compute);
    ColumnGeneration generation = new ColumnGeneration(side, compute);
    if (pricer.gainsFromStabilisation()) generation.holdInheritedDuals();
    return new double[] {generation.estimate(pricer, ROUNDS)};
  }
}
