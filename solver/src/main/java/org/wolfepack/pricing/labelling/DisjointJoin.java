package org.wolfepack.pricing.labelling;

import java.util.stream.IntStream;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.VertexCuts;

/**
 * Joins elementary paths. Most cheap pairs share a customer, so the paths at each vertex lie in
 * blocks of 64, by cost, and a few words of a block tell which of them are light and apart.
 */
public final class DisjointJoin {
  /** Receives the position of a path that completes another below the threshold. */
  @FunctionalInterface
  public interface Pairs {
    void found(int position);
  }

  /**
   * @param blocks by customer, a word of each block for the paths that visit it; then the same by
   *     level, for those above it
   */
  private record Rests(
      Labels labels,
      int[] positions,
      double[] costs,
      long[] signatures,
      long[] states,
      long[] blocks) {}

  private static final int BATCH = 4;
  private static final double NANOS_PER_PATH = 150;

  private final LabellingGraph graph;
  private final ResourceBuckets levels;
  private final long half;
  private final Rests[] byVertex;
  private final int size;
  private final int blockWords;
  private final int setAt;

  /** Takes the paths of at most {@code half} load, whose customers start at field {@code setAt}. */
  public DisjointJoin(
      LabellingGraph graph,
      ResourceBuckets levels,
      long half,
      Labels[] rests,
      int setAt,
      ThreadTeam team) {
    this.graph = graph;
    this.levels = levels;
    this.setAt = setAt;
    size = rests.length;
    this.half = half;
    blockWords = size + levels.of(half) + 1;
    byVertex = new Rests[size];
    team.forEach(size, vertex -> byVertex[vertex] = arrange(rests[vertex], graph.cuts.at(vertex)));
  }

  private Rests arrange(Labels labels, VertexCuts cuts) {
    long[] order =
        IntStream.range(0, labels.size)
            .filter(position -> labels.data[position * labels.stride + Labels.LOAD] <= half)
            .mapToLong(position -> Ranking.sortKey(labels.cost(position), position, labels.size))
            .sorted()
            .toArray();
    int words = cuts.words;
    int count = order.length;
    int blocks = (count + Long.SIZE - 1) / Long.SIZE;
    Rests rests =
        new Rests(
            labels,
            new int[count],
            new double[count],
            new long[count],
            new long[count * words],
            new long[blocks * blockWords + BATCH]);
    for (int entry = count - 1; entry >= 0; entry--) {
      int position = Ranking.position(order[entry], labels.size);
      int at = position * labels.stride;
      rests.positions[entry] = position;
      // Sort keys drop a few bits, and a scan that stops early needs costs that never fall.
      rests.costs[entry] =
          Math.min(
              labels.cost(position), entry + 1 < count ? rests.costs[entry + 1] : Double.MAX_VALUE);
      rests.signatures[entry] = cuts.firstWord(labels.data, at + Labels.STATES);
      System.arraycopy(labels.data, at + Labels.STATES, rests.states, entry * words, words);
      int block = entry / Long.SIZE;
      for (int word = setAt; word < labels.stride; word++) {
        for (long bits = labels.data[at + word]; bits != 0; bits &= bits - 1)
          rests
                  .blocks[
                  block
                      + blocks * ((word - setAt) * Long.SIZE + Long.numberOfTrailingZeros(bits))] |=
              1L << entry;
      }
      for (int level = levels.of(labels.data[at + Labels.LOAD]) - 1; level >= 0; level--)
        rests.blocks[block + blocks * (size + level)] |= 1L << entry;
    }
    Clock.count(NANOS_PER_PATH * labels.size);
    return rests;
  }

  /** One thread's side of it. */
  public final class Scan {
    private final int[] barring = new int[size + 1];
    private final long[] mirrored = new long[graph.cuts.words()];
    private final long[] sidesLeft = new long[graph.sides.fields.length];

    /** For a batch of blocks, the paths that are too heavy or share a customer. */
    private final long[] barred = new long[BATCH];

    private int customers;
    private long work;

    /** Takes the path to complete from now on. */
    public void start(Labels starts, int position) {
      customers = 0;
      for (int word = setAt; word < starts.stride; word++) {
        for (long bits = starts.data[position * starts.stride + word]; bits != 0; bits &= bits - 1)
          barring[++customers] = (word - setAt) * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }

    /**
     * Reports each path at {@code head} that has at most {@code maxLoad} and costs less than {@code
     * budget} to join.
     */
    public void join(
        long[] label, int at, int tail, int head, long maxLoad, double budget, Pairs pairs) {
      Rests rests = byVertex[head];
      double[] costs = rests.costs;
      if (maxLoad < 0 || costs.length == 0 || costs[0] >= budget) return;
      barring[0] = size + levels.of(Math.min(half, maxLoad));
      VertexCuts cuts = graph.cuts.at(head);
      long signature = 0;
      boolean aimed = false;
      int blocks = (costs.length + Long.SIZE - 1) / Long.SIZE;
      for (int first = 0; first < costs.length && costs[first] < budget; first += Long.SIZE) {
        int block = first / Long.SIZE;
        if (block % BATCH == 0) bar(rests.blocks, blocks, block);
        long open = ~barred[block % BATCH];
        if (costs.length - first < Long.SIZE) open &= (1L << (costs.length - first)) - 1;
        work += 1 + Long.bitCount(open) / 2;
        if (!aimed && open != 0 && costs[first + Long.numberOfTrailingZeros(open)] < budget) {
          aimed = true;
          signature = aim(label, at, tail, head, cuts);
        }
        for (; open != 0; open &= open - 1) {
          int entry = first + Long.numberOfTrailingZeros(open);
          if (costs[entry] >= budget) return;
          if (costs[entry] + cuts.signature.penalty(rests.signatures[entry] & signature) < budget
              && fits(cuts, rests, entry, maxLoad, budget)) pairs.found(rests.positions[entry]);
        }
      }
    }

    /** Fills {@link #barred} from one block on; it may read into the padding or the next row. */
    private void bar(long[] rows, int blocks, int block) {
      long first = 0;
      long second = 0;
      long third = 0;
      long fourth = 0;
      for (int row = 0; row <= customers; row++) {
        int at = barring[row] * blocks + block;
        first |= rows[at];
        second |= rows[at + 1];
        third |= rows[at + 2];
        fourth |= rows[at + 3];
      }
      barred[0] = first;
      barred[1] = second;
      barred[2] = third;
      barred[3] = fourth;
      work += customers / 2;
    }

    private long aim(long[] label, int at, int tail, int head, VertexCuts cuts) {
      graph.cuts.carry(tail, head, label, at + Labels.STATES, mirrored, 0);
      cuts.mirror(mirrored);
      graph.sides.leave(label, at, tail, head, sidesLeft);
      work += LockStep.WORK_PER_EXTENSION;
      return cuts.firstWord(mirrored, 0);
    }

    private boolean fits(VertexCuts cuts, Rests rests, int entry, long maxLoad, double budget) {
      work += 2;
      if (cuts.remaining(budget - rests.costs[entry], rests.states, entry * cuts.words, mirrored)
          <= 0) return false;
      int at = rests.positions[entry] * rests.labels.stride;
      work += LockStep.WORK_PER_EXTENSION;
      return rests.labels.data[at + Labels.LOAD] <= maxLoad
          && graph.sides.fit(rests.labels.data, at, sidesLeft);
    }

    /** Charges the work done so far, if there is much or {@code now}. */
    public void settle(LockStep lockStep, boolean now) {
      if (!now && ++work < LockStep.WORK_PER_CHECK) return;
      lockStep.spend(0, work);
      work = 0;
    }
  }
}
