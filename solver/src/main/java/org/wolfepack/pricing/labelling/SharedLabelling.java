package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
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

  /** A direction waits while it has more than so many times the labels of the other. */
  private static final double MOST_AHEAD = 1.25;

  private final List<Labelling> directions;
  private final ResourceBuckets levels;
  private final LockStep lockStep;
  private final long stride;

  /** About what an exchange costs. Until the levels between two take as much, all parts do all. */
  private final long exchangeWork;

  /** By direction, the levels that are begun. */
  private int[] filled;

  SharedLabelling(
      List<Labelling> directions,
      ResourceBuckets levels,
      LockStep lockStep,
      Settings settings,
      long expectedWork) {
    exchangeWork = settings.work(RoutingTunables.EXCHANGE_WORK);
    this.directions = directions;
    filled = new int[directions.size()];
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

  /**
   * Makes all labels of each direction's first half. Windows can make one direction far dearer, so
   * the other goes further (Tilk, Rothenbächer, Gschwind and Irnich, 2017).
   */
  void fillUntilTheyMeet() {
    // Visits to light customers are limited in each half, so its length decides which walks there
    // are.
    boolean isFixed =
        directions.size() == 1
            || directions.stream().anyMatch(each -> each.graph.hasLightCustomers());
    fill(isFixed ? () -> towards(levels.firstHalf) : this::towardsEachOther);
    directions.forEach(Labelling::endFirstHalf);
  }

  void fillTheRest() {
    fill(() -> towards(levels.count));
  }

  /** By direction, the levels that it will have after the next stride. */
  private int[] towards(int end) {
    return IntStream.of(filled)
        .map(level -> lockStep.isDivided() ? afterStride(level, end) : end)
        .toArray();
  }

  private int[] towardsEachOther() {
    int[] ends = filled.clone();
    for (int own = 0; own < ends.length; own++) {
      if (directions.get(own).count() <= MOST_AHEAD * directions.get(1 - own).count())
        ends[own] = afterStride(filled[own], levels.meeting(ends[1 - own]));
    }
    return ends;
  }

  private void fillAlone(int[] ends) {
    for (int at = 0; at < ends.length; at++) {
      Labelling direction = directions.get(at);
      for (int level = filled[at]; level < ends[at]; level++) {
        direction.begin(level);
        direction.finishLevel();
      }
      direction.receive();
      direction.charge();
    }
  }

  private int afterStride(int level, int end) {
    if (level >= end) return level;
    int next = level + 1;
    while (lockStep.isDivided()
        && next < end
        && levels.highest(next) < levels.lowest(level) + stride) next++;
    return next;
  }

  private void fill(Supplier<int[]> strides) {
    boolean[] unfinished = new boolean[directions.size()];
    while (true) {
      int[] ends = strides.get();
      if (Arrays.equals(ends, filled)) break;
      if (!lockStep.isDivided()) {
        fillAlone(ends);
      } else if (lockStep.hasSplit()) {
        for (int at = 0; at < ends.length; at++)
          IntStream.range(filled[at], ends[at]).forEach(directions.get(at)::begin);
        exchange(unfinished, at -> ends[at] > filled[at]);
      } else if (lockStep.alike(() -> fillAlone(ends)) >= exchangeWork) {
        lockStep.split();
      }
      filled = ends;
    }
    while (IntStream.range(0, unfinished.length).anyMatch(at -> unfinished[at])) {
      directions.forEach(Labelling::finishLevel);
      exchange(unfinished, at -> unfinished[at]);
    }
    directions.forEach(Labelling::charge);
  }

  /**
   * Notes, for each direction that has moved, whether its levels that are begun may still get
   * labels. One that has waited is not asked again, since the parts agree only on what was just
   * exchanged.
   */
  private void exchange(boolean[] unfinished, IntPredicate moved) {
    lockStep.share(
        directions.stream().map(each -> new LockStep.Unshared(each.labels, each.shared)).toList());
    for (int at = 0; at < unfinished.length; at++) {
      if (moved.test(at)) unfinished[at] = directions.get(at).receive();
    }
  }
}
