package org.wolfepack.tree;

import org.wolfepack.master.ColumnGeneration;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.StagedPricer;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;

/** Estimates a child's bound by a few rounds of heuristic pricing. */
public record PricedProbeJob(MasterState master, Estimator pricing) implements Job<double[]> {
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
    StagedPricer pricer = pricing.pricer(compute);
    try (Master copy = new Master(compute, master)) {
      ColumnGeneration generation = new ColumnGeneration(copy, compute);
      if (pricer.gainsFromStabilisation()) generation.holdInheritedDuals();
      return new double[] {generation.estimate(pricer, ROUNDS)};
    }
  }
}
