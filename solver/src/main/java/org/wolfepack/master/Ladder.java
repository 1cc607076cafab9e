package org.wolfepack.master;

/**
 * Where one run of column generation stands: its stage of pricing, and the play of its anchors. It
 * climbs as the cheap stages run dry, and lets go of the anchors before the thorough ones.
 */
final class Ladder {
  /** A pricing that finds fewer routes is nearly spent. */
  private static final int FEW_ROUTES = 15;

  /** How far the cover of a customer may stray while duals are anchored, at first and at last. */
  private static final double PLAY = 0.01;

  static final double FINE_PLAY = 1e-5;

  static final double FIRST_BOX = 0.3;
  private static final double WIDEST_BOX = 8;

  private final int top;
  private final int thorough;
  private final long[] stageWork;
  private int stage;
  private double play;
  private double box = FIRST_BOX;

  /**
   * Goes up to stage {@code top}.
   *
   * @param degenerate whether a wide play is worth the pivots that setting and removing it take
   * @param exactWork what exact pricing last took
   */
  Ladder(Pricer pricer, int top, boolean anchored, boolean degenerate, long exactWork) {
    this.top = top;
    thorough = pricer.thoroughStage();
    stageWork = new long[pricer.stages()];
    stageWork[stageWork.length - 1] = exactWork;
    play = !anchored ? 0 : degenerate ? PLAY : FINE_PLAY;
  }

  int stage() {
    return stage;
  }

  double play() {
    return play;
  }

  /** How far a dual may go from its anchor, as a share of a price; 0 for no limit. */
  double box() {
    return play > 0 && box < WIDEST_BOX ? box : 0;
  }

  /** Dear pricing is wasted on duals that the box is holding back. */
  void descendToCheap() {
    stage = Math.min(stage, thorough - 1);
  }

  /**
   * Returns whether pricing within the box is spent, in which case the box grows.
   *
   * @param aboveCutoff whether the duals may prune as they are, which makes it worth trying a
   *     better stage first
   */
  boolean widenIfSpent(int added, boolean aboveCutoff) {
    if (added >= 4 * FEW_ROUTES) return false;
    if (aboveCutoff && stage < Math.min(top, thorough - 1)) {
      stage++;
      return false;
    }
    box *= 1.5;
    return true;
  }

  boolean isAtTop() {
    return stage == top;
  }

  boolean isExact() {
    return stage == stageWork.length - 1;
  }

  boolean reachesExact() {
    return top == stageWork.length - 1;
  }

  /** Whether the LP is near the true master, and the pricing misses little. */
  boolean isThorough() {
    return play <= FINE_PLAY && stage >= thorough;
  }

  /** Whether the next step up lets go of the anchors, rather than changing the stage. */
  boolean mustLetGo() {
    return !isAtTop() && stage + 1 >= thorough && play > FINE_PLAY;
  }

  void letGo() {
    play = play > FINE_PLAY ? FINE_PLAY : 0;
  }

  void climb() {
    if (mustLetGo()) {
      letGo();
    } else if (!isAtTop()) {
      stage++;
    }
  }

  /** Whether a round at the top that added this many routes is the last. */
  boolean isSpent(int added) {
    return isAtTop() && added <= (isExact() ? 0 : FEW_ROUTES / 3);
  }

  void spent(long work) {
    stageWork[stage] = work;
  }

  /** A more thorough stage finds more and better routes, which pays unless it costs far more. */
  void follow(int added, long lpWork) {
    long round = stageWork[stage] + lpWork;
    if (!isAtTop()
        && added < FEW_ROUTES
        && (added == 0 || mustLetGo() || stageWork[stage + 1] < 10 * round)) {
      climb();
    } else if (stage > 0
        && added >= 5 * FEW_ROUTES
        && round > 4 * (stageWork[stage - 1] + lpWork)) {
      stage--;
    }
  }
}
