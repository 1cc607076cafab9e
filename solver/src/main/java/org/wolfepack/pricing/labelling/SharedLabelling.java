package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.settings.Settings;

/**
 * Runs a labelling's directions through their levels, in one process or in several. Each part then
 * makes the labels of its own customers, and passes them on every few levels.
 */
final class SharedLabelling {

  /**
   * Exchanges are this share of a customer's mean use of the resource apart. With fewer, the good
   * labels come so late that many dominated ones have been kept and extended.
   */
  private static final double STRIDE = 0.5;

  /** From so much work for each part, that waste costs more than shorter strides do. */
  private static final long HEAVY_PART = 25_000_000;

  private static final double HEAVY_STRIDE = 0.6;

  /** The least use of a resource that legs take is far below the usual one. */
  private static final double STRIDE_WITH_LEGS = 0.8;

  private final List<Labelling> directions;
  private final ResourceBuckets levels;
  private final LockStep lockStep;
  private final long stride;

  /** About what an exchange costs. Until the levels between two take as much, all parts do all. */
  private final long exchangeWork;

  SharedLabelling(
      List<Labelling> directions,
      ResourceBuckets levels,
      LockStep lockStep,
      Settings settings,
      long expectedWork) {
    exchangeWork = settings.work(RoutingTunables.EXCHANGE_WORK);
    this.directions = directions;
    this.levels = levels;
    this.lockStep = lockStep;
    LongSummaryStatistics uses =
        Arrays.stream(directions.get(0).graph.leastUse)
            .skip(1)
            .map(use -> Math.min(use, levels.half))
            .summaryStatistics();
    double share = directions.get(0).graph.main.hasLegs() ? STRIDE_WITH_LEGS : STRIDE;
    if (expectedWork >= HEAVY_PART * lockStep.parts()) share *= HEAVY_STRIDE;
    stride =
        Math.min(
            levels.half / settings.count(RoutingTunables.REMOTE_LEVELS),
            Math.max(uses.getMin(), (long) (share * uses.getAverage())));
  }

  /** Makes all labels of these levels. */
  void fill(int first, int end) {
    if (lockStep.isDivided()) fillInParts(first, end);
    else fillAlone(first, end);
  }

  private void fillAlone(int first, int end) {
    for (Labelling direction : directions) {
      for (int level = first; level < end; level++) {
        direction.begin(level);
        direction.finishLevel();
      }
      direction.receive();
      direction.charge();
    }
  }

  private int afterStride(int level, int end) {
    int next = level + 1;
    while (next < end && levels.highest(next) < levels.lowest(level) + stride) next++;
    return next;
  }

  private void fillInParts(int first, int end) {
    boolean unfinished = false;
    for (int level = first; level < end; ) {
      int from = level;
      int to = afterStride(from, end);
      if (lockStep.hasSplit()) {
        for (Labelling direction : directions) IntStream.range(from, to).forEach(direction::begin);
        unfinished = exchange();
      } else if (lockStep.alike(() -> fillAlone(from, to)) >= exchangeWork) {
        lockStep.split();
      }
      level = to;
    }
    for (; unfinished; unfinished = exchange()) directions.forEach(Labelling::finishLevel);
    directions.forEach(Labelling::charge);
  }

  /** Returns whether the levels that are begun may still get labels. */
  private boolean exchange() {
    lockStep.share(
        directions.stream().map(each -> new LockStep.Unshared(each.labels, each.shared)).toList());
    boolean unfinished = false;
    for (Labelling direction : directions) unfinished |= direction.receive();
    return unfinished;
  }
}
