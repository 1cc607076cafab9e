package org.wolfepack.pricing;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Labelling in one direction. Labels advance one load level at a time. In each step every customer
 * pulls labels from its neighbours and tests dominance among its own, reading only what earlier
 * steps made; so any division of the customers over threads and processes makes the same labels.
 */
final class Labelling {
  /** Beyond half load, a path is kept only if the opposite labels may complete it in time. */
  record Pruning(Completions opposite, double[][] bounds, double threshold) {}

  /**
   * Where a labelling stood after some step.
   *
   * @param sizes by vertex, the number of its labels
   * @param least by vertex, a lower bound on their costs
   */
  record Frontier(int[] sizes, double[] least) {}

  final Network network;
  final Labels[] labels;
  private final Levels levels;
  private final LockStep lockStep;
  private final Stage stage;
  private final Site[] sites;
  private final long leastUse;

  /** By level, where things stood before it. */
  private final Frontier[] levelStarts;

  /** The label arrays as the last step left them; only these are read by others. */
  private final long[][] published;

  private int finished;
  private Frontier now;
  private Frontier before;

  private @Nullable Pruning pruning;

  Labelling(Network network, Levels levels, LockStep lockStep, Stage stage) {
    this.network = network;
    this.levels = levels;
    this.lockStep = lockStep;
    this.stage = stage;
    int size = network.instance.size();
    labels = Labels.atDepot(size, network.stride);
    sites = new Site[size];
    long least = Long.MAX_VALUE;
    for (int customer = 1; customer < size; customer++)
      least = Math.min(least, network.leastUse[customer]);
    leastUse = least;
    published = new long[size][];
    now = new Frontier(new int[size], new double[size]);
    before = now;
    levelStarts = new Frontier[levels.count + 1];
    Arrays.fill(levelStarts, now);
    publish();
  }

  /** Makes all labels of at most half load. */
  void firstHalf() {
    for (int level = 0; level < levels.firstHalf; level++) fill(level);
    charge();
  }

  /** Makes all heavier labels that may be part of a route below the threshold. */
  void secondHalf(Pruning by) {
    pruning = by;
    for (int level = levels.firstHalf; level < levels.count; level++) fill(level);
    charge();
  }

  /**
   * Makes the labels of an owned customer that have just passed half load. They go no further and
   * are not shared. Returns the position of the first.
   */
  int cross(int head, Pruning by) {
    Site site = site(head);
    site.closeLevel();
    site.pull(published, levels.half + 1, levels.capacity, start(head, levels.half), now, by);
    site.charge();
    return now.sizes[head];
  }

  long count() {
    long count = 0;
    for (int size : now.sizes) count += size;
    return count;
  }

  private void fill(int level) {
    long low = levels.lowest(level);
    long high = levels.highest(level);
    if (level > 0) {
      step(
          head -> {
            long demand = network.leastUse[head];
            site(head).closeLevel();
            if (demand > high) return;
            Frontier from = start(head, low);
            Frontier to = levelStarts[Math.min(level, levels.of(high - demand) + 1)];
            site(head).pull(published, low, high, from, to, pruning);
          });
    }
    boolean fitsWithinLevel = leastUse <= high - low;

    while (fitsWithinLevel && !Arrays.equals(before.sizes, now.sizes)) {
      step(
          head -> {
            if (network.leastUse[head] <= high - low)
              site(head).pull(published, low, high, before, now, pruning);
          });
    }
    levelStarts[level + 1] = now;
    finished = level + 1;
  }

  /** Where the labels start that may reach {@code load} at a customer. */
  private Frontier start(int head, long load) {
    // Time differs by arc, so the site narrows the range itself.
    return levelStarts[
        network.main.isTime() ? 0 : levels.of(Math.max(0, load - network.main.at(head)))];
  }

  /** A position before which a vertex has only labels lighter than {@code load}. */
  int firstWith(int vertex, long load) {
    return levelStarts[Math.min(finished, levels.of(load))].sizes[vertex];
  }

  /** A position from which a vertex has only labels heavier than {@code load}. */
  int endWith(int vertex, long load) {
    int next = levels.of(load) + 1;
    return next <= finished ? levelStarts[next].sizes[vertex] : Integer.MAX_VALUE;
  }

  private void step(IntConsumer atCustomer) {
    lockStep.forEachOwned(atCustomer);
    lockStep.share(labels, now.sizes);
    publish();
    lockStep.hold(count(), network.stride);
  }

  private void publish() {
    before = now;
    now = new Frontier(new int[labels.length], new double[labels.length]);
    for (int vertex = 0; vertex < labels.length; vertex++) {
      now.sizes[vertex] = labels[vertex].size;
      // Labels from another process have no site here.
      now.least[vertex] = sites[vertex] == null ? Double.NEGATIVE_INFINITY : sites[vertex].least();

      published[vertex] = labels[vertex].data;
    }
  }

  private Site site(int head) {
    if (sites[head] == null) sites[head] = new Site(head, this, levels, lockStep, stage);
    return sites[head];
  }

  private void charge() {
    for (Site site : sites) {
      if (site != null) site.charge();
    }
  }
}
