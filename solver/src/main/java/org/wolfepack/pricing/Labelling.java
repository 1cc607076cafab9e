package org.wolfepack.pricing;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Labelling in one direction. Labels advance one load level at a time. In each step every customer
 * pulls labels from its neighbours and tests dominance among its own, reading only what earlier
 * steps made; so any division of the customers over threads and processes makes the same labels.
 */
final class Labelling {
  /** Beyond half load, a path is kept only if the opposite labels may complete it in time. */
  record Pruning(Completions opposite, double[][] bounds, double threshold) {}

  final Network network;
  final Labels[] labels;
  private final Levels levels;
  private final LockStep lockStep;
  private final Stage stage;
  private final Site[] sites;

  /** By level and vertex, the position of the level's first label. */
  private final int[][] levelStarts;

  /** The label arrays and their sizes as the last step left them; only these are read by others. */
  private final long[][] published;

  private int[] sizes;
  private int[] sizesBefore;
  private @Nullable Pruning pruning;

  Labelling(Network network, Levels levels, LockStep lockStep, Stage stage) {
    this.network = network;
    this.levels = levels;
    this.lockStep = lockStep;
    this.stage = stage;
    int size = network.instance.size();
    labels = Labels.atDepot(size, network.stride);
    sites = new Site[size];
    levelStarts = new int[levels.count + 1][size];
    published = new long[size][];
    sizes = new int[size];
    sizesBefore = sizes;
    publish();
  }

  /** Makes all labels of at most half load. */
  void firstHalf() {
    for (int level = 0; level < levels.firstHalf; level++) fill(level);
  }

  /** Makes all heavier labels that may be part of a route below the threshold. */
  void secondHalf(Pruning by) {
    pruning = by;
    for (int level = levels.firstHalf; level < levels.count; level++) fill(level);
  }

  /**
   * Makes the labels of an owned customer that have just passed half load. They go no further and
   * are not shared. Returns the position of the first.
   */
  int cross(int head, Pruning by) {
    Site site = site(head);
    site.closeLevel();
    long demand = network.instance.demand(head);
    site.pull(
        levels.half + 1,
        levels.capacity,
        levelStarts[levels.of(Math.max(0, levels.half - demand))],
        sizes,
        by);
    return sizes[head];
  }

  long count() {
    return Arrays.stream(sizes).asLongStream().sum();
  }

  private void fill(int level) {
    long low = levels.lowest(level);
    long high = levels.highest(level);
    if (level > 0) {
      step(
          head -> {
            long demand = network.instance.demand(head);
            site(head).closeLevel();
            if (demand > high) return;
            int[] from = levelStarts[levels.of(Math.max(0, low - demand))];
            int[] to = levelStarts[Math.min(level, levels.of(high - demand) + 1)];
            site(head).pull(low, high, from, to, pruning);
          });
    }
    boolean fitsWithinLevel =
        IntStream.range(1, sizes.length)
            .anyMatch(head -> network.instance.demand(head) <= high - low);
    while (fitsWithinLevel && !Arrays.equals(sizesBefore, sizes)) {
      step(
          head -> {
            if (network.instance.demand(head) <= high - low)
              site(head).pull(low, high, sizesBefore, sizes, pruning);
          });
    }
    levelStarts[level + 1] = sizes;
  }

  private void step(IntConsumer atCustomer) {
    lockStep.forEachOwned(atCustomer);
    lockStep.share(labels, sizes);
    publish();
    lockStep.hold(count(), network.stride);
  }

  private void publish() {
    sizesBefore = sizes;
    sizes = new int[labels.length];
    for (int vertex = 0; vertex < labels.length; vertex++) {
      sizes[vertex] = labels[vertex].size;
      published[vertex] = labels[vertex].data;
    }
  }

  private Site site(int head) {
    if (sites[head] == null) sites[head] = new Site(head);
    return sites[head];
  }

  /** One customer's side of the labelling. */
  private final class Site {
    private final int head;
    private final Labels kept;
    private final Labels candidates = new Labels(network.stride);
    private final DominanceIndex earlier;
    private final DominanceIndex thisStep;

    /** Any candidate that costs this much is dominated, whatever it remembers. */
    private double ceiling = Double.POSITIVE_INFINITY;

    private int inCeiling;

    /** In a heuristic stage, the least costs among this step's candidates, ascending. */
    private final double[] beam = new double[stage.isExact() ? 0 : 2 * stage.labelsPerStep()];

    /** The ceiling, or what it takes to enter the beam. */
    private double admission;

    private long work;

    Site(int head) {
      this.head = head;
      kept = labels[head];
      earlier = new DominanceIndex(kept, network.cuts);
      thisStep = new DominanceIndex(kept, network.cuts);
    }

    /** Called between levels, when every kept label is lighter than any candidate to come. */
    void closeLevel() {
      earlier.compact();
      if (network.hasSideResources && !stage.costOnly()) return;
      for (; inCeiling < kept.size; inCeiling++) {
        int at = inCeiling * kept.stride;
        if (stage.costOnly()) {
          ceiling = Math.min(ceiling, kept.cost(inCeiling));
        } else if (kept.data[at + Labels.NG] == 1) {
          ceiling =
              Math.min(
                  ceiling,
                  kept.cost(inCeiling) + network.cuts.pending(kept.data, at + Labels.STATES));
        }
      }
    }

    /** Extends the neighbours' labels between two positions to loads between two limits. */
    void pull(long low, long high, int[] from, int[] to, @Nullable Pruning by) {
      long demand = network.instance.demand(head);
      int[] tails = network.tails[head];
      Join join = by == null ? null : new Join(network, levels, by.opposite());
      candidates.size = 0;
      admission = ceiling;
      Arrays.fill(beam, ceiling);
      for (int arc = 0; arc < tails.length; arc++) {
        int tail = tails[arc];
        long heaviest = Math.min(high - demand, network.maxLoads[head][arc]);
        if (from[tail] < to[tail] && heaviest >= Math.max(0, low - demand)) {
          pullArc(arc, low - demand, heaviest, from[tail], to[tail], by, join);
        }
      }
      if (join != null) join.settle(lockStep);
      if (candidates.size > 0) keepUndominated();
      settle();
    }

    private void pullArc(
        int arc,
        long lightest,
        long heaviest,
        int first,
        int end,
        @Nullable Pruning by,
        @Nullable Join join) {
      int tail = network.tails[head][arc];
      double arcCost = network.costs[head][arc];
      long[] source = published[tail];
      long forbidding = network.forbiddingBit(tail, head);
      int stride = network.stride;
      work += end - first;
      for (int position = first; position < end; position++) {
        int at = position * stride;
        double cost = Labels.real(source[at + Labels.COST]) + arcCost;
        long load = source[at + Labels.LOAD];
        if (cost >= admission
            || load < lightest
            || load > heaviest
            || (source[at + Labels.NG] & forbidding) != 0) continue;
        if (by != null && cost + onward(by, load) >= by.threshold()) continue;
        int slot = candidates.reserve(1);
        long[] target = candidates.data;
        work += LockStep.WORK_PER_EXTENSION;
        if (!network.extend(source, at, Labels.link(tail, position), head, cost, target, slot))
          continue;
        if (by != null
            && Labels.real(target[slot + Labels.COST]) + onward(by, load) >= by.threshold())
          continue;
        long memory = network.carryMemory(source[at + Labels.NG], tail, head);
        target[slot + Labels.NG] = memory | 1;
        if (by != null && join != null && load > levels.half) {
          // The rest of the route is less than half a load, so the opposite labels cover it.
          join.aim(source, at, tail, head);
          if (!join.exists(head, cost, memory, levels.capacity - load, by.threshold())) continue;
        }
        if (stage.costOnly() || !earlier.dominates(target, slot)) admit();
        if (earlier.tests > LockStep.WORK_PER_CHECK) settle();
      }
    }

    private void admit() {
      double cost = candidates.cost(candidates.size);
      if (cost >= admission) return;
      candidates.size++;
      if (beam.length == 0) return;
      int slot = beam.length - 1;
      for (; slot > 0 && beam[slot - 1] > cost; slot--) beam[slot] = beam[slot - 1];
      beam[slot] = cost;
      admission = beam[beam.length - 1];
    }

    /** A lower bound on finishing from this customer, having arrived with {@code load}. */
    private double onward(Pruning by, long load) {
      return by.bounds()[head][levels.of(levels.capacity - load - network.instance.demand(head))];
    }

    private void keepUndominated() {
      int count = candidates.size;
      long[] order = new long[count];
      for (int candidate = 0; candidate < count; candidate++)
        order[candidate] = Ranking.sortKey(candidates.cost(candidate), candidate, count);
      Arrays.sort(order);
      int first = kept.size;
      thisStep.clear();
      for (int rank = 0; rank < count && kept.size - first < stage.labelsPerStep(); rank++) {
        int at = Ranking.position(order[rank], count) * candidates.stride;
        if (thisStep.dominates(candidates.data, at)) continue;
        kept.append(candidates.data, at, 1);
        thisStep.merge(kept.size - 1);
        if (thisStep.tests > LockStep.WORK_PER_CHECK) settle();
      }
      work += (long) LockStep.WORK_PER_EXTENSION * count;
      if (!stage.costOnly()) earlier.merge(first);
    }

    private void settle() {
      long done = work + earlier.tests + thisStep.tests;
      work = 0;
      earlier.tests = 0;
      thisStep.tests = 0;
      if (done > 0) lockStep.spend(done);
    }
  }
}
