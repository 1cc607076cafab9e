package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.settings.Settings;

/**
 * Runs a labelling's directions through their levels, in one process or in several. Each part then
 * makes the labels of its own customers, passes them on every few levels, and goes on while they
 * travel.
 */
final class SharedLabelling {

  /**
   * Exchanges are this share of a customer's mean use of the resource apart. With fewer, the good
   * labels come so late that many dominated ones have been kept and extended.
   */
  private static final double STRIDE = 0.25;

  /**
   * A part goes on for so many strides before it waits for the others' labels, which hides their
   * way and evens out the parts.
   */
  private static final int LAG = 1;

  /** The least use of a resource that legs take is far below the usual one. */
  private static final double STRIDE_WITH_LEGS = 0.4;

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

  /** By direction, the number of labels that every part knows of. Only these may steer. */
  private final long[] counts;

  /** By direction, the least load among the labels that have been passed since its last step. */
  private final long[] lightestPassed;

  private @Nullable LabelPost post;

  SharedLabelling(
      List<Labelling> directions, ResourceBuckets levels, LockStep lockStep, Settings settings) {
    exchangeWork = settings.work(RoutingTunables.EXCHANGE_WORK);
    this.directions = directions;
    filled = new int[directions.size()];
    counts = directions.stream().mapToLong(Labelling::count).toArray();
    lightestPassed = new long[directions.size()];
    Arrays.fill(lightestPassed, Long.MAX_VALUE);
    this.levels = levels;
    this.lockStep = lockStep;
    LongSummaryStatistics uses =
        Arrays.stream(directions.get(0).graph.leastUse)
            .skip(1)
            .map(use -> Math.min(use, levels.half))
            .summaryStatistics();
    double share = directions.get(0).graph.main.hasLegs() ? STRIDE_WITH_LEGS : STRIDE;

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
      if ((double) counts[own] <= MOST_AHEAD * (double) counts[1 - own])
        ends[own] = afterStride(filled[own], levels.meeting(ends[1 - own]));
    }
    return ends;
  }

  private void fillAlone(int[] ends) {
    advance(ends);
    directions.forEach(Labelling::charge);
    Arrays.setAll(counts, at -> directions.get(at).count());
  }

  private void advance(int[] ends) {
    for (int at = 0; at < ends.length; at++) {
      for (int level = filled[at]; level < ends[at]; level++) {
        directions.get(at).begin(level);
        directions.get(at).finishLevel();
        lightestPassed[at] = Long.MAX_VALUE;
      }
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
    for (int[] ends = strides.get(); !Arrays.equals(ends, filled); ends = strides.get()) {
      int[] next = ends;
      if (post != null) {
        advance(next);
        pass(post, LAG);
      } else if (lockStep.alike(() -> fillAlone(next)) >= exchangeWork && lockStep.isDivided()) {
        lockStep.split();
        post = new LabelPost(lockStep, directions.stream().map(each -> each.labels).toList());
      }
      filled = ends;
    }
    if (post != null) catchUp(post);
    directions.forEach(Labelling::charge);
  }

  /** Goes on until every part has all labels, and none of them can go further within the levels. */
  private void catchUp(LabelPost labels) {
    receive(labels, 0);
    while (IntStream.range(0, counts.length)
        .anyMatch(at -> directions.get(at).mayGoOn(lightestPassed[at]))) {
      directions.forEach(Labelling::finishLevel);
      Arrays.fill(lightestPassed, Long.MAX_VALUE);
      pass(labels, 0);
    }
  }

  private void pass(LabelPost labels, int lag) {
    labels.send();
    receive(labels, lag);
  }

  /** Reads all but the last {@code lag} rounds. */
  private void receive(LabelPost labels, int lag) {
    while (lockStep.rounds().unread() > lag) {
      LabelPost.Passed[] round = labels.receive();
      for (int at = 0; at < round.length; at++) {
        counts[at] += round[at].count();
        lightestPassed[at] = Math.min(lightestPassed[at], round[at].lightest());
        directions.get(at).takeIn();
      }
    }
  }
}
