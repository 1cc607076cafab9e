package org.wolfepack.heuristic;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Solution;

/**
 * Resumable runs of simulated annealing over ruin-and-recreate moves. Runs start short and grow, so
 * that a large instance has a cooled solution early and better ones later.
 */
final class Annealing {
  /** Temperatures, in typical legs. */
  private static final double HOT = 0.25;

  private static final double COLD = 0.03;

  private static final int FIRST_MOVES_PER_CUSTOMER = 15;
  private static final double GROWTH = 2;

  private final Plan plan;
  private final StringRemoval removal;
  private final GreedyInsertion insertion;
  private final SplittableRandom random;
  private final int customers;
  private final double longestRun;

  private double nextRun;
  private long movesLeft;
  private double temperature;
  private double cooling;
  private @Nullable Solution best;

  Annealing(Plan plan, StringRemoval removal, GreedyInsertion insertion, SplittableRandom random) {
    this.plan = plan;
    this.removal = removal;
    this.insertion = insertion;
    this.random = random;
    customers = plan.instance.customers();
    nextRun = (double) FIRST_MOVES_PER_CUSTOMER * customers;
    // A brief polish at 100 customers, and the main search at 1,000.
    longestRun = Math.max(nextRun, Math.pow(customers, 3) / 300);
  }

  /** Starts a run from the plan as it is. */
  void start(double legCost) {
    movesLeft = (long) nextRun;
    // A longer run can afford to melt more of the solution.
    double hot = HOT * Math.pow(nextRun / (FIRST_MOVES_PER_CUSTOMER * customers), 0.25);
    temperature = hot * legCost;
    cooling = Math.pow(COLD / hot, 1 / nextRun);
    nextRun = Math.min(longestRun, GROWTH * nextRun);
    best = null;
  }

  boolean isDone() {
    return movesLeft == 0;
  }

  /** The cheapest feasible solution that the latest run has moved to. */
  @Nullable Solution best() {
    return best;
  }

  void move() {
    // Drawing the threshold first lets a hopeless move be dropped half-way.
    double threshold = -temperature * Math.log(1 - random.nextDouble());
    removal.ruin(1 + random.nextInt(customers));
    insertion.shuffle();
    if (insertion.insertWithin(threshold - plan.change())) {
      plan.commit();
      if (plan.isFeasible() && (best == null || plan.cost() < best.cost())) {
        best = new Solution(plan.toRoutes(), plan.cost());
      }
    } else {
      plan.rollBack();
    }
    plan.penalties.steer(plan);
    temperature *= cooling;
    movesLeft--;
  }
}
