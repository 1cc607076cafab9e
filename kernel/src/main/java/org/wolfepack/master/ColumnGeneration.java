package org.wolfepack.master;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.search.Event;
import org.wolfepack.search.Statistics;

/**
 * Alternates between the master and a pricer until no column is worth adding. Its runs share the
 * smoothing and the account of their work.
 */
public record ColumnGeneration(
    Master master,
    ComputeContext compute,
    Statistics statistics,
    DualSmoothing smoothing,
    GenerationWork work) {
  /** Raises of the artificial cost before phase one is asked whether any raise can help. */
  private static final int RAISES_BEFORE_PHASE_ONE = 2;

  /** The factors of those raises, and of later ones. */
  private static final double FIRST_RAISE = 10;

  private static final double LATER_RAISE = 50;

  /** Enough to go from the finest cost that is resolved to the dearest. */
  private static final int MAX_RAISES = 22;

  /** Told each proved bound and the duals that prove it; answers whether that closes the node. */
  @FunctionalInterface
  public interface Judge {
    boolean prunes(double bound, Duals duals);
  }

  public ColumnGeneration(Master master, ComputeContext compute, Statistics statistics) {
    this(master, compute, statistics, new DualSmoothing(), new GenerationWork(master));
  }

  /** For estimates on a copy of the master, whose time the caller accounts for. */
  public ColumnGeneration(Master master, ComputeContext compute) {
    this(master, compute, new Statistics());
  }

  /** Before the first run: prices of the formulation's rows, near which the duals start. */
  public void startFrom(double[] prices) {
    smoothing.startFrom(prices);
  }

  /**
   * The best duals so far, as heuristic pricing has judged them. They may be asked for between
   * rounds.
   */
  public Optional<Duals> centre() {
    return smoothing.centre().map(master::admissible);
  }

  /**
   * Converges to a solution free of artificial columns, or proves that there is none. A pricer that
   * does neither leaves them in the solution.
   *
   * @param interrupts asked before each solve of the master
   */
  public Relaxation converge(
      StagedPricer pricer, Judge judge, Precision precision, BooleanSupplier interrupts) {
    int exact = pricer.stages() - 1;
    for (int raises = 0; ; raises++) {
      Precision wanted = raises == 0 ? precision : Precision.FULL;
      Relaxation relaxation =
          new GenerationRun(this, pricer, judge, interrupts, wanted, exact, true).toEnd();
      boolean solved =
          switch (relaxation.end()) {
            case PRUNED, OVERFLOWED, INTERRUPTED -> true;
            case APPROACHED, NEARED, CONVERGED -> !master.usesArtificials();
          };
      if (solved || raises == MAX_RAISES) return relaxation;
      if (raises == RAISES_BEFORE_PHASE_ONE) {
        Relaxation first = phaseOne(pricer, interrupts);
        if (first.end() == Relaxation.End.INTERRUPTED) return first;
        if (first.end() == Relaxation.End.PRUNED) return infeasible(relaxation, first, judge);
      }
      master.raiseArtificialCost(raises <= RAISES_BEFORE_PHASE_ONE ? FIRST_RAISE : LATER_RAISE);
    }
  }

  /** With columns free of cost, any solution would cost 0; a positive bound shows there is none. */
  private Relaxation phaseOne(StagedPricer pricer, BooleanSupplier interrupts) {
    statistics.record(Event.PHASE_ONE, 1);
    master.setPhaseOne(true);
    Judge positive = (bound, duals) -> bound > Roundoff.INTEGRALITY;
    Relaxation relaxation =
        new GenerationRun(
                this, pricer, positive, interrupts, Precision.FULL, pricer.stages() - 1, false)
            .toEnd();
    master.setPhaseOne(false);
    return relaxation;
  }

  private static Relaxation infeasible(Relaxation last, Relaxation phaseOne, Judge judge) {
    double bound = Double.POSITIVE_INFINITY;
    judge.prunes(bound, phaseOne.duals());
    return new Relaxation(
        Relaxation.End.PRUNED, bound, last.objective(), last.duals(), last.solution());
  }

  /** Prices heuristically until that stalls. It proves nothing, but gives a point to cut off. */
  public Relaxation approach(StagedPricer pricer, Precision precision, BooleanSupplier interrupts) {
    Judge none = (bound, duals) -> false;
    int stage = pricer.estimatingStage();
    return new GenerationRun(this, pricer, none, interrupts, precision, stage, true).toEnd();
  }

  /** The LP's value after at most {@code rounds} of heuristic pricing: an estimate. */
  public double estimate(StagedPricer pricer, int rounds) {
    double objective = master.solve();
    for (int round = 0; round < rounds && Double.isFinite(objective); round++) {
      Priced priced = pricer.price(master.duals(), pricer.estimatingStage());
      work.charge(priced, priced.work());
      if (master.addColumns(master.worthAdding(priced)) == 0) break;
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
}
