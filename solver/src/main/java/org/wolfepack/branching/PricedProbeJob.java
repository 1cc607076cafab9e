package org.wolfepack.branching;

import org.wolfepack.master.ColumnGeneration;
import org.wolfepack.master.LabellingPricer;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.PoolPricer;
import org.wolfepack.master.Pricer;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.pricing.WorkLimit;

/** Estimates a child's bound by a few rounds of heuristic pricing. */
public record PricedProbeJob(MasterState master, PricingSubproblem pricing)
    implements Job<double[]> {
  private static final int ROUNDS = 3;

  @Override
  public String kind() {
    return "probe";
  }

  @Override
  public boolean divisible() {
    return false;
  }

  @Override
  public double expectedSeconds() {
    return 6e-7 * Math.pow(master.basis().rows().length, 2);
  }

  @Override
  public double[] run(ComputeContext compute, Exchange exchange) {
    RoutePool pool = pricing.pool();
    Pricer pricer =
        pool != null
            ? new PoolPricer(compute, pool)
            : new LabellingPricer(
                compute,
                new LocalJobRunner(compute),
                pricing.ng(),
                pricing.arcs(),
                WorkLimit.UNLIMITED);
    try (Master copy = new Master(compute, master)) {
      ColumnGeneration generation = new ColumnGeneration(copy, compute);
      if (pool == null) generation.holdInheritedDuals();
      return new double[] {generation.estimate(pricer, 1, ROUNDS)};
    }
  }
}
