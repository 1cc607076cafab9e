package org.wolfepack.lp.dense;

import java.util.SplittableRandom;

/** A run of simplex iterations of one kind, from a vertex that suits it. */
abstract class SimplexPhase {
  /** How an iteration ended. */
  enum Step {
    MOVED,
    FINISHED,
    /** No pivot was found: the LP is infeasible or unbounded, or the figures are spoilt. */
    STUCK
  }

  final BasicSolution vertex;
  final Inverse inverse;
  final WorkingSet working;

  /** The entering variable's solved column, by position. */
  final double[] column;

  /** The inverse's row at the leaving position, by row. */
  final double[] row;

  private final SplittableRandom random;
  private final double perturbation;

  SimplexPhase(BasicSolution vertex, SplittableRandom random, double perturbation) {
    this.vertex = vertex;
    this.random = random;
    this.perturbation = perturbation;
    inverse = vertex.inverse;
    working = vertex.working;
    column = new double[inverse.room()];
    row = new double[inverse.room()];
  }

  /**
   * Called whenever the vertex has been computed afresh.
   *
   * @param perturb whether to make it feasible in this phase's sense, with room to spare
   */
  abstract void resume(boolean perturb);

  abstract Step iterate();

  /** Unequal amounts leave no ties, so every iteration makes progress. */
  final double nudge() {
    return perturbation * (1 + random.nextDouble());
  }
}
