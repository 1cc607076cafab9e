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
    column = new double[inverse.room()];
    row = new double[inverse.room()];
  }

  /** Makes the vertex feasible in this phase's sense, with room to spare. */
  abstract void perturb();

  abstract Step iterate();

  /** Called when the vertex has been computed afresh. */
  void refreshed() {}

  /** Unequal amounts leave no ties, so every iteration makes progress. */
  final double nudge() {
    return perturbation * (1 + random.nextDouble());
  }
}
