package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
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

  /** The share of an epoch after which members may be alike. */
  private static final double CONVERGED = 0.91;

  /** The best of earlier epochs rejoins this late, as it would otherwise take over. */
  private static final double REUNION = 0.75;

  private final SearchModel model;
  private final Penalties penalties;
  private Population feasible;
  private Population infeasible;
  private int size;
  private long epochLength;
  private long born;
  private @Nullable Individual best;

  GenePool(SearchModel model, Penalties penalties, Settings settings) {
    this.model = model;
    this.penalties = penalties;
    size = settings.count(HeuristicTunables.POPULATION);
    epochLength = (long) size * settings.count(HeuristicTunables.CHILDREN);
    feasible = new Population(size, penalties);
    infeasible = new Population(size, penalties);
  }

  /** Counts a birth, and says whether it should be a founder rather than a child. */
  boolean nextIsFounder() {
    if (++born > epochLength) startEpoch();
    if (born == (long) (REUNION * (double) epochLength) && best != null) add(best);
    return born <= (long) FOUNDERS_PER_MEMBER * size;
  }

  void add(Individual individual) {
    if (individual.isFeasible()) consider(individual);
    double spacing =
        SPACING * model.customers * (1 - (double) born / (double) epochLength / CONVERGED);
    (individual.isFeasible() ? feasible : infeasible).add(individual, spacing);
  }

  /** Keeps a feasible solution as the best, if it is, without breeding from it. */
  void consider(Individual individual) {
    if (best != null && individual.cost >= best.cost) return;
    for (Trip trip : individual.trips) if (!model.fits(trip)) return;
    best = individual;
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
  @Nullable Individual best() {
    return best;
  }

  /** The best solution, then the feasible population from its cheapest on. */
  List<Individual> elite() {
    List<Individual> elite = new ArrayList<>();
    if (best != null) elite.add(best);
    for (int rank = 0; rank < feasible.size(); rank++) elite.add(feasible.get(rank));
    return elite;
  }

  private void startEpoch() {
    size = Math.max(size, Math.min(MAX_GROWN_SIZE, 2 * size));
    epochLength *= 2;
    born = 1;
    feasible = new Population(size, penalties);
    infeasible = new Population(size, penalties);
  }
}
