package org.wolfepack.node;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingJob;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.ColumnGeneration;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.Precision;
import org.wolfepack.master.Relaxation;
import org.wolfepack.master.StagedPricer;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.proof.RowPrices;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/**
 * The exact steps of a node, on a snapshot of it: prices until a bound is proved, and then fixes
 * arcs with those duals, and enumerates if that is short. The node goes on cutting meanwhile.
 *
 * @param cutoff in the master's terms
 * @param gap the distance to pruning, of which the bound may lack a small share
 * @param reduction null for the bound alone
 */
public record BoundingJob(
    MasterState master,
    PricingSubproblem subproblem,
    double cutoff,
    double gap,
    WorkLimit pricing,
    @Nullable ReductionLimits reduction)
    implements RoutingJob<BoundingJob.Bounded> {
  /**
   * What it found.
   *
   * @param best null if no exact pricing ended
   * @param last what {@code reduced} rests on
   * @param pricingWork that of the last exact pricing
   * @param routes those of the last LP solution
   * @param statistics as drained from its own
   */
  public record Bounded(
      @Nullable ProvedBound best,
      boolean overflowed,
      long pricingWork,
      List<Route> routes,
      ProvedBound last,
      @Nullable Reduction reduced,
      long[] statistics) {
    double bound() {
      return best == null ? Double.NEGATIVE_INFINITY : best.bound();
    }
  }

  /** A bound in the master's terms, and the duals that prove it. */
  public record ProvedBound(double bound, Duals duals) {}

  RowPrices prices(RunningNode node, ProvedBound proved) {
    return RowPrices.ofMaster(
        node.instance(),
        proved.duals(),
        proved.bound(),
        master.minColumns(),
        master.maxColumns(),
        subproblem,
        node.lp().hints(subproblem, proved.duals()));
  }

  @Override
  public String kind() {
    return "bounding";
  }

  @Override
  public double expectedSeconds() {
    return 5 * pricing.expectedSeconds();
  }

  @Override
  public Bounded run(RoutingContext compute, Exchange exchange) {
    Statistics statistics = new Statistics();
    JobRunner runner = new LocalJobRunner(compute);
    List<ProvedBound> bounds = new ArrayList<>();
    try (Master copy = statistics.time(Phase.LP, () -> new Master(compute, master))) {
      ColumnGeneration generation = new ColumnGeneration(copy, compute, statistics);
      StagedPricer pricer = new LabellingPricer(compute, subproblem, pricing, new Reserve(compute));
      ColumnGeneration.Judge judge =
          (bound, duals) -> {
            bounds.add(new ProvedBound(bound, duals.sparse()));
            // This only ends the job; the node decides whether the bound prunes.
            return bound * (1 - 2 * Tolerances.BOUND) > cutoff + 2 * Roundoff.INTEGRALITY;
          };
      Relaxation solved =
          generation.converge(
              pricer,
              judge,
              Precision.bounding(objective -> objective < cutoff ? gap : 0),
              () -> false);
      boolean overflowed = solved.end() == Relaxation.End.OVERFLOWED;
      boolean open =
          solved.end() == Relaxation.End.NEARED || solved.end() == Relaxation.End.CONVERGED;
      Reduction reduced =
          reduction != null && open
              ? reduction.run(
                  runner,
                  statistics,
                  subproblem,
                  solved.duals(),
                  solved.threshold(cutoff),
                  new WorkLimit(0, 0, generation.work().exactWork()))
              : null;
      return new Bounded(
          bounds.stream().max(Comparator.comparingDouble(ProvedBound::bound)).orElse(null),
          overflowed,
          generation.work().exactWork(),
          solved.solution().columns().stream().map(Walks::route).toList(),
          new ProvedBound(solved.bound(), solved.duals().sparse()),
          reduced,
          statistics.drain());
    }
  }
}
