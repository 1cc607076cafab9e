package org.wolfepack.branching;

import org.jspecify.annotations.Nullable;
import org.wolfepack.master.ColumnGeneration;
import org.wolfepack.master.LabellingPricer;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.PoolPricer;
import org.wolfepack.master.Pricer;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.LocalCrew;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.Effort;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.RoutePool;

/**
 * Estimates a child's bound by a few rounds of heuristic pricing.
 *
 * @param pool routes to price in place of labelling, once the node is enumerated
 */
public record PricedProbeJob(MasterState master, NgSets ng, ArcSet arcs, @Nullable RoutePool pool)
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
  public double[] run(Workplace workplace, Exchange exchange) {
    Pricer pricer =
        pool != null
            ? new PoolPricer(workplace, pool)
            : new LabellingPricer(workplace, new LocalCrew(workplace), ng, arcs, Effort.UNLIMITED);
    try (Master copy = new Master(workplace, master)) {
      ColumnGeneration generation = new ColumnGeneration(copy, workplace);
      if (pool == null) generation.holdInheritedDuals();
      return new double[] {generation.estimate(pricer, 1, ROUNDS)};
    }
  }
}
