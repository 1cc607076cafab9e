package org.wolfepack.heuristic;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Solution;

/** One resumable run of simulated annealing over ruin-and-recreate moves. */
final class Annealing {
  private final Plan plan;
  private final StringRemoval removal;
  private final GreedyInsertion insertion;
  private final SplittableRandom random;

  private int[] centres = new int[0];
  private long movesLeft;
  private double temperature;
  private double cooling;
  private @Nullable Solution best;

  Annealing(Plan plan, StringRemoval removal, GreedyInsertion insertion, SplittableRandom random) {
    this.plan = plan;
    this.removal = removal;
    this.insertion = insertion;
    this.random = random;
  }

  /** Starts from the plan as it is, to ruin around the customers in {@code focus}. */
  void start(int[] focus, long moves, double hot, double cold) {
    centres = focus;
    movesLeft = moves;
    temperature = hot;
    cooling = Math.pow(cold / hot, 1.0 / (double) moves);
    best = null;
  }

  boolean isDone() {
    return movesLeft == 0;
  }

  /** The cheapest feasible solution of this run. */
  @Nullable Solution best() {
    return best;
  }

  void move() {
    // Drawing the threshold first lets a hopeless move be dropped half-way.
    double threshold = -temperature * Math.log(1 - random.nextDouble());
    removal.ruin(centres[random.nextInt(centres.length)]);
    insertion.shuffle();
    if (insertion.insertWithin(threshold - plan.change())) {
      plan.commit();
      if (plan.isFeasible() && (best == null || plan.cost() < best.cost())) {
        best = new Solution(plan.toRoutes(), plan.cost());
      }
    } else {
      plan.rollBack();
    }
    plan.adaptPenalties();
    temperature *= cooling;
    movesLeft--;
  }
}
