package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Labelling in one direction. Labels advance one load level at a time. In each step every customer
 * pulls labels from its neighbours and tests dominance among its own, reading only what earlier
 * steps made; so any number of threads makes the same labels.
 *
 * <p>A process finishes a level, in as many steps as that takes, before it begins the next. In a
 * {@link SharedLabelling}, another part's label that comes too late for a level catches up with it
 * as a <em>straggler</em>.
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
   * @param least by vertex, the least of their costs
   * @param lightest by vertex, the least load among those of that step
   */
  record Frontier(int[] sizes, double[] least, long[] lightest) {}

  public final LabellingGraph graph;
  final Labels[] labels;
  private final ResourceBuckets levels;
  private final LockStep lockStep;
  private final LabellingStage stage;
  private final VertexLabels[] made;
  private final long leastUse;

  /** By level and vertex, the number of its labels when that level was begun. */
  private final int[][] levelStarts;

  /** The label arrays as the last step left them; only these are read by others. */
  private final long[][] published;

  /** By vertex and level, the position after its last label of that level or a lower one. */
  private final int[][] ends;

  /** By vertex and level, the least cost of its labels of that level or a lower one. */
  private final double[][] leasts;

  /** The least load among the labels of the last step. */
  private long lightestNew;

  private int begun = 1;

  /** The load up to which it has all labels. */
  private long half;

  private Frontier now;
  private Frontier before;

  private @Nullable Pruning pruning;

  /** If there is one, only paths whose promise is below the threshold are kept. */
  final @Nullable Guide guide;

  final double threshold;

  Labelling(LabellingSetup setup, int direction, double threshold) {
    graph = setup.graphs.get(direction);
    guide = setup.guides.isEmpty() ? null : setup.guides.get(direction);
    this.threshold = threshold;
    levels = setup.levels;
    lockStep = setup.lockStep;
    stage = setup.stage;
    int size = graph.instance.size();
    labels = graph.emptyPaths(graph.stride);
    made = new VertexLabels[size];
    long least = Long.MAX_VALUE;
    for (int customer = 1; customer < size; customer++)
      least = Math.min(least, graph.leastUse[customer]);
    leastUse = least;
    published = new long[size][];
    ends = new int[size][levels.count];
    leasts = new double[size][levels.count];
    for (double[] byLevel : leasts) Arrays.fill(byLevel, Double.POSITIVE_INFINITY);
    double[] none = new double[size];
    Arrays.fill(none, Double.POSITIVE_INFINITY);
    now = new Frontier(new int[size], none, new long[size]);
    before = now;
    levelStarts = new int[levels.count][];
    levelStarts[0] = now.sizes;

    publish();
  }

  /** The levels that are begun are its first half. */
  void endFirstHalf() {
    half = levels.highest(begun - 1);
  }

  /**
   * The load up to which it has all labels. Beyond it, the rest of a route is within the opposite
   * half.
   */
  public long half() {
    return half;
  }

  /** From now on, keeps only the labels that may be part of a route below a threshold. */
  void prune(Pruning by) {
    pruning = by;
  }

  /**
   * Makes a slice of the labels that have just passed half load. They go no further and are not
   * shared. Returns the position of the first.
   */
  int cross(LockStep.Slice slice, Pruning by) {
    int head = slice.customer();
    VertexLabels vertexLabels = labelsAt(head);
    vertexLabels.startCrossing(slice);
    vertexLabels.pull(published, half + 1, levels.capacity, now, now, by);
    vertexLabels.charge();
    return now.sizes[head];
  }

  long count() {
    long count = 0;
    for (int size : now.sizes) count += size;
    return count;
  }

  /** Takes the first step of a level. */
  void begin(int level) {
    if (level == 0) return;
    long low = levels.lowest(level);
    Frontier extended = lightestNew < low - leastUse ? before : now;
    levelStarts[begun++] = now.sizes;
    step(
        head -> {
          labelsAt(head).closeLevel();
          labelsAt(head).pull(published, low, levels.highest(level), extended, now, pruning);
        });
  }

  /** Takes steps until no label that is here can go on within the levels that are begun. */
  void finishLevel() {
    long high = levels.highest(begun - 1);
    while (mayGoOn(lightestNew)) {
      step(
          head -> {
            if (lightestNew <= high - graph.leastUse[head])
              labelsAt(head).pull(published, high + 1, high, before, now, pruning);
          });
    }
  }

  /** Whether a label of this load may go on within the levels that are begun. */
  boolean mayGoOn(long load) {
    return load <= levels.highest(begun - 1) - leastUse;
  }

  /** A position before which a vertex has only labels lighter than {@code load}. */
  int firstWith(int vertex, long load) {
    int level = levels.of(load);
    return level < begun ? levelStarts[level][vertex] : Integer.MAX_VALUE;
  }

  /** A position from which a vertex has only labels heavier than {@code load}. */
  int endWith(int vertex, long load) {
    return ends[vertex][levels.of(load)];
  }

  /** At most the cost of a vertex's labels that carry at most {@code load}. */
  double leastWith(int vertex, long load) {
    return leasts[vertex][levels.of(load)];
  }

  private void step(IntConsumer atCustomer) {
    lockStep.forEachInStep(atCustomer);
    publish();
  }

  private void publish() {
    before = now;
    now = new Frontier(before.sizes.clone(), before.least.clone(), new long[labels.length]);
    Arrays.fill(now.lightest, Long.MAX_VALUE);
    lightestNew = Long.MAX_VALUE;
    takeIn();
  }

  /** Takes in the labels that have been appended, by a step or by other parts. */
  void takeIn() {
    for (int vertex = 0; vertex < labels.length; vertex++) {
      if (labels[vertex].size > now.sizes[vertex]) takeIn(vertex);
    }

    lockStep.hold(count(), graph.stride);
  }

  private void takeIn(int vertex) {
    Labels own = labels[vertex];
    int[] end = ends[vertex];
    double[] least = leasts[vertex];
    long lightest = now.lightest[vertex];
    for (int position = now.sizes[vertex]; position < own.size; position++) {
      long load = own.data[position * own.stride + Labels.LOAD];
      lightest = Math.min(lightest, load);
      int level = levels.of(load);
      end[level] = position + 1;
      least[level] = Math.min(least[level], own.cost(position));
      now.least[vertex] = Math.min(now.least[vertex], own.cost(position));
    }
    for (int level = levels.of(lightest) + 1; level < end.length; level++) {
      end[level] = Math.max(end[level], end[level - 1]);
      least[level] = Math.min(least[level], least[level - 1]);
    }
    now.sizes[vertex] = own.size;
    now.lightest[vertex] = lightest;
    lightestNew = Math.min(lightestNew, lightest);
    published[vertex] = own.data;
  }

  private VertexLabels labelsAt(int head) {
    if (made[head] == null) made[head] = new VertexLabels(head, this, levels, lockStep, stage);
    return made[head];
  }

  void charge() {
    for (VertexLabels vertexLabels : made) {
      if (vertexLabels != null) vertexLabels.charge();
    }
  }
}
