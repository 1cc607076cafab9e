package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Solution;
import org.wolfepack.settings.Settings;

/**
 * The feasible and the infeasible population, and their epochs. In an epoch the least distance
 * between members falls to nothing, so that it ends converged. Each epoch is longer than the last,
 * which takes the place of a time limit.
 */
final class GenePool {
  private static final int MAX_GROWN_SIZE = 32;
  private static final int FOUNDERS_PER_MEMBER = 2;

  /** At the start of an epoch, as a share of the customers. */
  private static final double SPACING = 0.3;

  /** The best of earlier epochs rejoins this late, as it would otherwise take over. */
  private static final double REUNION = 0.75;

  private final int customers;
  private final Penalties penalties;
  private Population feasible;
  private Population infeasible;
  private int size;
  private long epochLength;
  private long born;
  private @Nullable Individual best;

  GenePool(int customers, Penalties penalties, Settings settings) {
    this.customers = customers;
    this.penalties = penalties;
    size = settings.count(HeuristicTunables.POPULATION);
    epochLength = (long) size * settings.count(HeuristicTunables.CHILDREN);
    feasible = new Population(size, penalties::penalisedCost);
    infeasible = new Population(size, penalties::penalisedCost);
  }

  /** Counts a birth, and says whether it should be a founder rather than a child. */
  boolean nextIsFounder() {
    if (++born > epochLength) startEpoch();
    if (born == (long) (REUNION * (double) epochLength) && best != null) add(best);
    return born <= (long) FOUNDERS_PER_MEMBER * size;
  }

  void add(Individual individual) {
    if (individual.isFeasible() && (best == null || individual.cost() < best.cost())) {
      best = individual;
    }
    double spacing = SPACING * customers * (1 - 1.1 * (double) born / (double) epochLength);
    (individual.isFeasible() ? feasible : infeasible).add(individual, spacing);
  }

  int members() {
    return feasible.size() + infeasible.size();
  }

  Individual select(SplittableRandom random) {
    return (random.nextInt(members()) < feasible.size() ? feasible : infeasible).select(random);
  }

  /** The best of this epoch, feasible if any is. */
  Individual leader() {
    return (feasible.size() > 0 ? feasible : infeasible).get(0);
  }

  /** The best feasible solution of all epochs. */
  @Nullable Solution best() {
    return best == null ? null : best.solution;
  }

  /** The best solution, then the feasible population from its cheapest on. */
  List<Solution> elite() {
    List<Solution> elite = new ArrayList<>();
    if (best != null) elite.add(best.solution);
    for (int rank = 0; rank < feasible.size(); rank++) elite.add(feasible.get(rank).solution);
    return elite;
  }

  private void startEpoch() {
    size = Math.max(size, Math.min(MAX_GROWN_SIZE, 2 * size));
    epochLength *= 2;
    born = 1;
    feasible = new Population(size, penalties::penalisedCost);
    infeasible = new Population(size, penalties::penalisedCost);
  }
}
