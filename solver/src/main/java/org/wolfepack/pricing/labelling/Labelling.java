package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Labelling in one direction. Labels advance one load level at a time. In each step every customer
 * pulls labels from its neighbours and tests dominance among its own, reading only what earlier
 * steps made; so any division of the customers over threads and processes makes the same labels.
 */
public final class Labelling {
  /**
   * Beyond half load, a path is kept only if the opposite labels may complete it in time.
   *
   * @param oneWay whether a route is wanted only in the direction that has the heavier part before
   *     the customer at half load. Dominance does not lose the lightest of the cheapest routes that
   *     way, since only parts of equal load can take the place of its own.
   */
  record Pruning(Completions opposite, double[][] bounds, double threshold, boolean oneWay) {
    /** The most that the rest of a route may take, once a customer is served with {@code load}. */
    long room(LabellingGraph graph, int customer, long load) {
      long room = graph.main.capacity() - load;
      return oneWay ? Math.min(room, load - graph.main.at(customer)) : room;
    }
  }

  /**
   * Where a labelling stood after some step.
   *
   * @param sizes by vertex, the number of its labels
   * @param least by vertex, a lower bound on their costs
   */
  record Frontier(int[] sizes, double[] least) {}

  public final LabellingGraph graph;
  final Labels[] labels;
  private final ResourceBuckets levels;
  private final LockStep lockStep;
  private final LabellingStage stage;
  private final VertexLabels[] made;
  private final long leastUse;

  /** By level, where things stood before it. */
  private final Frontier[] levelStarts;

  /** The label arrays as the last step left them; only these are read by others. */
  private final long[][] published;

  private int finished;
  private Frontier now;
  private Frontier before;

  private @Nullable Pruning pruning;

  Labelling(LabellingGraph graph, ResourceBuckets levels, LockStep lockStep, LabellingStage stage) {
    this.graph = graph;
    this.levels = levels;
    this.lockStep = lockStep;
    this.stage = stage;
    int size = graph.instance.size();
    labels = graph.emptyPaths(graph.stride);
    made = new VertexLabels[size];
    long least = Long.MAX_VALUE;
    for (int customer = 1; customer < size; customer++)
      least = Math.min(least, graph.leastUse[customer]);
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
  public void secondHalf(Pruning by) {
    pruning = by;
    for (int level = levels.firstHalf; level < levels.count; level++) fill(level);
    charge();
  }

  /**
   * Makes the labels of an owned customer that have just passed half load. They go no further and
   * are not shared. Returns the position of the first.
   */
  int cross(int head, Pruning by) {
    VertexLabels vertexLabels = labelsAt(head);
    vertexLabels.startCrossing();
    vertexLabels.pull(
        published, levels.half + 1, levels.capacity, start(head, levels.half), now, by);
    vertexLabels.charge();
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
            long demand = graph.leastUse[head];
            labelsAt(head).closeLevel();
            if (demand > high) return;
            Frontier from = start(head, low);
            Frontier to = levelStarts[Math.min(level, levels.of(high - demand) + 1)];
            labelsAt(head).pull(published, low, high, from, to, pruning);
          });
    }
    boolean fitsWithinLevel = leastUse <= high - low;

    while (fitsWithinLevel && !Arrays.equals(before.sizes, now.sizes)) {
      step(
          head -> {
            if (graph.leastUse[head] <= high - low)
              labelsAt(head).pull(published, low, high, before, now, pruning);
          });
    }
    levelStarts[level + 1] = now;
    finished = level + 1;
  }

  /** Where the labels start that may reach {@code load} at a customer. */
  private Frontier start(int head, long load) {
    // Time differs by arc, so the vertex narrows the range itself.
    return levelStarts[
        graph.main.hasLegs() ? 0 : levels.of(Math.max(0, load - graph.main.at(head)))];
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
    lockStep.hold(count(), graph.stride);
  }

  private void publish() {
    before = now;
    now = new Frontier(new int[labels.length], new double[labels.length]);
    for (int vertex = 0; vertex < labels.length; vertex++) {
      now.sizes[vertex] = labels[vertex].size;
      // Labels from another process were not made here.
      now.least[vertex] = made[vertex] == null ? Double.NEGATIVE_INFINITY : made[vertex].least();

      published[vertex] = labels[vertex].data;
    }
  }

  private VertexLabels labelsAt(int head) {
    if (made[head] == null) made[head] = new VertexLabels(head, this, levels, lockStep, stage);
    return made[head];
  }

  private void charge() {
    for (VertexLabels vertexLabels : made) {
      if (vertexLabels != null) vertexLabels.charge();
    }
  }
}
