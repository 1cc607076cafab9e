package org.wolfepack.master;

import java.util.function.IntPredicate;

/**
 * Where one run of column generation stands: its stage of pricing, and the perturbation of its
 * rows. It advances as the cheap stages run dry, and shrinks the perturbation before the thorough
 * ones.
 */
final class PricingStages {
  /** A pricing that finds fewer columns is nearly spent. */
  private static final int FEW_COLUMNS = 15;

  /** How far the cover of a row may stray while duals are stabilised, at first and at last. */
  private static final double PERTURBATION = 0.01;

  static final double FINE_PERTURBATION = 1e-5;

  static final double FIRST_BOX = 0.3;
  private static final double WIDEST_BOX = 8;
  private static final double BOX_GROWTH = 1.5;

  /** Columns from one pricing: so few end a run, so many keep the box, and a cheaper stage does. */
  private static final int NEXT_TO_NONE = 5;

  private static final int MANY_IN_BOX = 60;
  private static final int PLENTY = 75;

  /** The next stage is worth up to so many rounds of this one, and this one so many of the last. */
  private static final int DEARER_STAGE = 10;

  private static final int CHEAPER_STAGE = 4;

  private final int last;
  private final int thorough;
  private final long[] stageWork;
  private int first;
  private int stage;
  private double perturbation;
  private double box = FIRST_BOX;

  /**
   * Goes up to stage {@code last}.
   *
   * @param degenerate whether a wide perturbation is worth the pivots that setting and removing it
   *     take
   * @param exactWork what exact pricing last took
   */
  PricingStages(
      StagedPricer pricer, int last, boolean stabilised, boolean degenerate, long exactWork) {
    this.last = last;
    thorough = pricer.thoroughStage();
    stageWork = new long[pricer.stages()];
    stageWork[stageWork.length - 1] = exactWork;
    perturbation = !stabilised ? 0 : degenerate ? PERTURBATION : FINE_PERTURBATION;
  }

  /**
   * Leaves out the stages before the last affordable one. They find few columns, and each of their
   * rounds costs a solve of the LP.
   */
  void startAtLast(IntPredicate affordable, Precision.UpTo upTo) {
    boolean mayBeThorough = upTo != Precision.UpTo.CHEAP && perturbation <= FINE_PERTURBATION;
    for (int each = 1; each <= Math.min(last, mayBeThorough ? thorough : thorough - 1); each++) {
      if (affordable.test(each)) first = each;
    }
    stage = first;
  }

  int stage() {
    return stage;
  }

  double perturbation() {
    return perturbation;
  }

  /** How far a dual may go from its centre, as a share of a price; 0 for no limit. */
  double box() {
    return perturbation > 0 && box < WIDEST_BOX ? box : 0;
  }

  /** Dear pricing is wasted on duals that the box is holding back, and they prove nothing. */
  void returnToCheap() {
    boolean startsExact = first == stageWork.length - 1;
    stage = Math.min(stage, startsExact ? thorough - 1 : Math.max(first, thorough - 1));
  }

  /**
   * Returns whether pricing within the box is spent, in which case the box grows.
   *
   * @param aboveCutoff whether the duals may prune as they are, which makes it worth trying a
   *     better stage first
   */
  boolean widenIfSpent(int added, boolean aboveCutoff) {
    if (added >= MANY_IN_BOX) return false;
    if (aboveCutoff && stage < Math.min(last, thorough - 1)) {
      stage++;
      return false;
    }
    box *= BOX_GROWTH;
    return true;
  }

  boolean isAtLast() {
    return stage == last;
  }

  boolean isExact() {
    return stage == stageWork.length - 1;
  }

  boolean reachesExact() {
    return last == stageWork.length - 1;
  }

  /** Whether the LP is near the true master, and the pricing misses little. */
  boolean isThorough() {
    return perturbation <= FINE_PERTURBATION && stage >= thorough;
  }

  /** Whether the LP is near the true master, and no cheap stage is left. */
  boolean isPastCheap() {
    return perturbation <= FINE_PERTURBATION && stage >= thorough - 1;
  }

  /** Whether the next step shrinks the perturbation, rather than changing the stage. */
  boolean mustUnperturb() {
    return !isAtLast() && stage + 1 >= thorough && perturbation > FINE_PERTURBATION;
  }

  void unperturb() {
    perturbation = perturbation > FINE_PERTURBATION ? FINE_PERTURBATION : 0;
  }

  void advance() {
    if (mustUnperturb()) {
      unperturb();
    } else if (!isAtLast()) {
      stage++;
    }
  }

  /** Whether a round at the last stage that added this many columns is the last. */
  boolean isSpent(int added) {
    return isAtLast() && added <= (isExact() ? 0 : NEXT_TO_NONE);
  }

  void spent(long work) {
    stageWork[stage] = work;
  }

  /** A more thorough stage finds more and better columns, which pays unless it costs far more. */
  void follow(int added, long lpWork) {
    long round = stageWork[stage] + lpWork;
    if (!isAtLast()
        && added < FEW_COLUMNS
        && (added == 0 || mustUnperturb() || stageWork[stage + 1] < DEARER_STAGE * round)) {
      advance();
    } else if (stage > first
        && added >= PLENTY
        && round > CHEAPER_STAGE * (stageWork[stage - 1] + lpWork)) {
      stage--;
    }
  }
}
