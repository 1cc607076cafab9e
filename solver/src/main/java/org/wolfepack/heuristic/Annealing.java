package org.wolfepack.heuristic;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Resumable runs of simulated annealing over ruin-and-recreate moves. Runs start short and grow, so
 * that a large instance has a cooled solution early and better ones later.
 */
final class Annealing {
  /** Temperatures, in typical legs. */
  private static final double HOT = 0.25;

  /** With time or several types, good solutions lie further apart. */
  private static final double HOTTER = 0.6;

  private static final double COLD = 0.03;
  private static final double PRIZE_HEAT = 0.6;

  private static final int FIRST_MOVES_PER_CUSTOMER = 15;
  private static final double GROWTH = 2;

  /** Moves, times the customers cubed: a brief polish at 100, and the main search at 1,000. */
  private static final double LONGEST_RUN = 0.0033;

  /** A longer run can afford to melt more: its heat grows with this power of its length. */
  private static final double HEAT_POWER = 0.25;

  /** With several types, the share of a route's cost that a change of vehicle may yet save. */
  private static final double RETYPING_HOPE = 0.2;

  private static final int EARLY_RETYPING_ODDS = 3;

  private final Plan plan;
  private final Retyping retyping;
  private final StringRemoval removal;
  private final GreedyInsertion insertion;
  private final SplittableRandom random;
  private final int customers;
  private final double longestRun;

  private double nextRun;
  private long movesLeft;
  private double temperature;
  private double cooling;
  private @Nullable Individual best;

  Annealing(Plan plan, StringRemoval removal, GreedyInsertion insertion, SplittableRandom random) {
    this.plan = plan;
    retyping = new Retyping(plan);
    this.removal = removal;
    this.insertion = insertion;
    this.random = random;
    customers = plan.model.customers;
    nextRun = (double) FIRST_MOVES_PER_CUSTOMER * customers;
    longestRun = Math.max(nextRun, LONGEST_RUN * Math.pow(customers, 3));
  }

  /** Starts a run from the plan as it is. */
  void start(double legCost) {
    movesLeft = (long) nextRun;
    double first = plan.model.timed || plan.spare.length > 1 ? HOTTER : HOT;
    double hot = first * Math.pow(nextRun / (FIRST_MOVES_PER_CUSTOMER * customers), HEAT_POWER);
    // Where driving is free, only heat of the size of a prize lets one be given up for others.
    Prizes prizes = plan.model.prizes;
    if (prizes.guidingRate > 0) hot *= Math.max(1, PRIZE_HEAT * prizes.typicalPenalty / legCost);
    temperature = hot * legCost;
    cooling = Math.pow(COLD / hot, 1 / nextRun);
    nextRun = Math.min(longestRun, GROWTH * nextRun);
    best = null;
  }

  boolean isDone() {
    return movesLeft == 0;
  }

  /** The cheapest feasible solution that the latest run has moved to. */
  @Nullable Individual best() {
    return best;
  }

  void move() {
    // Drawing the threshold first lets a hopeless move be dropped half-way.
    double threshold = -temperature * Math.log(1 - random.nextDouble());
    removal.ruin(1 + random.nextInt(customers));
    boolean types = plan.spare.length > 1;
    if (types && random.nextInt(EARLY_RETYPING_ODDS) == 0) retyping.improveEdited();
    double hope = types ? RETYPING_HOPE * plan.meanRouteCost : 0;
    insertion.start();
    boolean whole = insertion.insertWithin(threshold + hope - plan.change());
    if (whole && types) retyping.improveEdited();
    if (whole && plan.change() < threshold) {
      plan.commit();
      if (plan.breaches == 0 && (best == null || plan.cost < best.cost)) best = plan.snapshot();
    } else {
      plan.rollBack();
    }
    plan.penalties.steer(plan.breaches);
    temperature *= cooling;
    movesLeft--;
  }
}
