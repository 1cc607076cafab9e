package org.wolfepack.master;

import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.Duals;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.pricing.Priced;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.search.Event;
import org.wolfepack.search.Statistics;

/** Alternates between the master and a pricer until no route is worth adding. */
public final class ColumnGeneration {
  /** Raises of the artificial cost before phase one is asked whether any raise can help. */
  private static final int RAISES_BEFORE_PHASE_ONE = 2;

  /** Enough to go from the finest cost that is resolved to the dearest. */
  private static final int MAX_RAISES = 22;

  private final Master master;
  private final GenerationRun.Context context;

  /** Told each proved bound and the duals that prove it; answers whether that closes the node. */
  @FunctionalInterface
  public interface Judge {
    boolean prunes(double bound, Duals duals);
  }

  /** {@code eachRound} runs before each solve of the master. */
  public ColumnGeneration(
      Master master, ComputeContext compute, Statistics statistics, Runnable eachRound) {
    this.master = master;
    context =
        new GenerationRun.Context(
            master,
            compute,
            statistics,
            eachRound,
            new DualSmoothing(),
            new GenerationWork(master));
  }

  /** For estimates on a copy of the master, whose time the caller accounts for. */
  public ColumnGeneration(Master master, ComputeContext compute) {
    this(master, compute, new Statistics(), () -> {});
  }

  /** Before the first run: prices for the fleet and the customers, near which the duals start. */
  public void startFrom(double[] prices) {
    context.smoothing().startFrom(prices);
  }

  /** The work of the latest exact pricing. */
  public long exactWork() {
    return context.work().exactWork();
  }

  /** The work of all pricing and LP solves. */
  public long work() {
    return context.work().work();
  }

  /** Converges to a solution free of artificial columns, or proves that there is none. */
  public Relaxation converge(Pricer pricer, Judge judge, Precision precision) {
    for (int raises = 0; ; raises++) {
      Precision wanted = raises == 0 ? precision : Precision.FULL;
      Relaxation relaxation =
          new GenerationRun(context, pricer, judge, wanted, pricer.stages() - 1, true).toEnd();
      if (relaxation.end() == Relaxation.End.PRUNED
          || relaxation.end() == Relaxation.End.OVERFLOWED
          || !master.usesArtificials()
          || raises == MAX_RAISES) return relaxation;
      Duals ray = raises == RAISES_BEFORE_PHASE_ONE ? infeasibility(pricer) : null;
      if (ray != null) {
        judge.prunes(Double.POSITIVE_INFINITY, ray);
        return new Relaxation(
            Relaxation.End.PRUNED,
            Double.POSITIVE_INFINITY,
            relaxation.objective(),
            relaxation.duals(),
            relaxation.solution());
      }
      master.raiseArtificialCost(raises <= RAISES_BEFORE_PHASE_ONE ? 10 : 50);
    }
  }

  /** Prices heuristically until that stalls. It proves nothing, but gives a point to cut off. */
  public Relaxation approach(Pricer pricer, Precision precision) {
    return new GenerationRun(context, pricer, (bound, duals) -> false, precision, 1, true).toEnd();
  }

  /** The LP's value after at most {@code rounds} of pricing at one stage: an estimate. */
  public double estimate(Pricer pricer, int stage, int rounds) {
    double objective = master.solve();
    for (int round = 0; round < rounds; round++) {
      Priced priced = pricer.price(master.duals(), stage);
      context.work().charge(priced);
      if (master.addRoutes(master.worthAdding(priced)) == 0) break;
      objective = master.solve();
    }
    return objective;
  }

  /** Before a first {@link #estimate}: keeps the duals from swinging far from the parent's. */
  public void holdInheritedDuals() {
    master
        .inheritedDuals()
        .ifPresent(
            duals ->
                master.stabilise(duals, PricingStages.FINE_PERTURBATION, PricingStages.FIRST_BOX));
  }

  /** With routes free of cost, any solution would cost 0; a positive bound shows there is none. */
  private @Nullable Duals infeasibility(Pricer pricer) {
    context.statistics().record(Event.PHASE_ONE, 1);
    master.setPhaseOne(true);
    Judge positive = (bound, duals) -> bound > Tolerances.INTEGRALITY;
    Relaxation relaxation =
        new GenerationRun(context, pricer, positive, Precision.FULL, pricer.stages() - 1, false)
            .toEnd();
    master.setPhaseOne(false);
    return relaxation.end() == Relaxation.End.PRUNED ? relaxation.duals() : null;
  }

  /** Takes the work of an exact pricing that ran elsewhere. */
  public void noteExactWork(long work) {
    context.work().noteExact(work);
  }

  public boolean exactIsOverdue() {
    return context.work().exactIsOverdue();
  }
}
