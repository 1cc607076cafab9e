package org.wolfepack.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Labels one vehicle type's ng-walks in one direction. The first half of the main resource is
 * labelled in full. Beyond it a path is kept only if the opposite half may complete it cheaply.
 */
final class WalkLabelling {
  private static final int LEVELS = 48;

  final Amounts amounts;
  final int stride;

  /** By head, the tails of its arcs. */
  final int[][] tails;

  final int[][] ngSets;
  final LabelBuckets[] buckets;
  private final Rank1States cuts;
  private final Consumption main;
  private final WaitingPrice waiting;
  private final long[] costs;
  private final int way;
  private final int size;
  private final long width;
  private final int levels;
  private final int firstHalf;

  /** By vertex and customer, the customer's bit in a memory there, or 0. */
  private final byte[][] ngBits;

  /** By vertex, a cost from which every new label is dominated. */
  private final long[] ceilings;

  private final AtomicLong fields = new AtomicLong();
  private final List<WalkGuide> guides = new ArrayList<>();
  private final long wanted;
  private WalkLabelling opposite = this;
  private long[][] onward = {};
  private long most;

  /**
   * The guides with these {@code terms} drop paths that lead to no walk of at most {@code wanted}.
   */
  WalkLabelling(
      PricedArcs priced,
      int type,
      List<Consumption> resources,
      int[][] ngSets,
      int way,
      List<ProofStep.GuideTerms> terms,
      long wanted) {
    this.ngSets = ngSets;
    this.wanted = wanted;
    this.way = way;
    size = ngSets.length;
    cuts = priced.cuts;
    costs = priced.costs[type];
    waiting = priced.waiting.get(type);
    main = resources.get(0);
    amounts = new Amounts(resources, way);
    stride = amounts.end + cuts.words;
    width = main.capacity / LEVELS + 1;
    levels = level(main.capacity) + 1;
    firstHalf = level(main.capacity / 2) + 1;
    tails = new int[size][];
    keepOnly(priced.region.arcs().get(type));
    ngBits = new byte[size][size];
    for (int vertex = 0; vertex < size; vertex++) {
      for (int at = 0; at < ngSets[vertex].length; at++)
        ngBits[vertex][ngSets[vertex][at]] = (byte) (at + 1);
    }
    for (ProofStep.GuideTerms each : terms) {
      WalkGuide guide =
          new WalkGuide(this, way, priced.region.model().resources(type), each, priced.exponent);
      if (guide.fill()) guides.add(guide);
    }
    ceilings = new long[size];
    Arrays.fill(ceilings, Long.MAX_VALUE);
    buckets =
        Stream.generate(() -> new LabelBuckets(levels, amounts, cuts, waiting))
            .limit(size)
            .toArray(LabelBuckets[]::new);
    buckets[0].add(0, amounts.emptyPath(stride));
    for (int level = 0; level < firstHalf; level++) fill(level);
  }

  /** Labels the second half, for walks whose reduced cost is at most {@code threshold}. */
  void finish(WalkLabelling other, long threshold) {
    opposite = other;
    most = threshold;
    onward = new long[size][levels];
    for (int vertex = 1; vertex < size; vertex++) {
      Arrays.fill(onward[vertex], 16 * PricedArcs.DEAREST);
      for (int next : other.tails[vertex]) {
        long leg = main.leg(way, vertex, next);
        for (int level = level(leg); level < firstHalf; level++) {
          long rest = other.buckets[next].least[level((level + 1) * width - 1 - leg)];
          if (rest < Long.MAX_VALUE)
            onward[vertex][level] = Math.min(onward[vertex][level], cost(vertex, next) + rest);
        }
      }
    }
    for (int level = firstHalf; level < levels; level++) fill(level);
    guides.clear();
  }

  void keepOnly(int[] arcs) {
    IntStream.Builder[] into =
        Stream.generate(IntStream::builder).limit(size).toArray(IntStream.Builder[]::new);
    for (int arc : arcs)
      into[way == 0 ? arc % size : arc / size].add(way == 0 ? arc / size : arc % size);
    Arrays.setAll(tails, head -> into[head].build().toArray());
  }

  long cost(int tail, int head) {
    return costs[way == 0 ? tail * size + head : head * size + tail];
  }

  /** An arc with the waiting that it adds to a path. */
  private long step(long[] source, int at, int tail, int head) {
    return cost(tail, head) + waiting.atMost(amounts.waiting(source, at, tail, head));
  }

  /** What a memory at {@code tail} keeps at {@code head}; its lowest bit is {@code head} itself. */
  long carry(long memory, int tail, int head) {
    long kept = 0;
    for (long bits = memory; bits != 0; bits &= bits - 1) {
      int bit = ngBits[head][ngSets[tail][Long.numberOfTrailingZeros(bits)]];
      kept |= bit == 0 ? 0 : 1L << (bit - 1);
    }
    return kept;
  }

  /**
   * Writes all of the extended label but its memory; false if a resource runs out.
   *
   * @param visited the customers of an elementary path, whose cuts then forget nothing
   */
  boolean extend(
      long[] source, int at, int tail, int head, @Nullable BitSet visited, long[] target) {
    if (!amounts.extend(source, at, tail, head, target)) return false;
    cuts.carry(source, at + amounts.end, tail, head, target, amounts.end);
    if (visited != null) cuts.recall(head, visited, target, amounts.end);
    target[Amounts.COST] =
        PricedArcs.plus(
            source[at], step(source, at, tail, head) + cuts.visit(head, target, amounts.end));
    return true;
  }

  /**
   * Whether an opposite label at {@code head} completes a path for at most {@code threshold}.
   *
   * @param memory the path's, as it is at {@code head}
   * @param limits overwritten
   */
  boolean completes(
      long[] source, int at, int tail, int head, long memory, long threshold, long[] limits) {
    amounts.leave(source, at, tail, head, limits);
    if (limits[Amounts.MAIN] < 0) return false;
    int level = level(limits[Amounts.MAIN]);
    limits[Amounts.COST] = threshold - source[at] - cost(tail, head);
    if (opposite.buckets[head].least[level] > limits[Amounts.COST]) return false;
    limits[Amounts.MEMORY] = ~memory;
    cuts.carry(source, at + amounts.end, tail, head, limits, amounts.end);
    cuts.complement(limits, amounts.end);
    return opposite.buckets[head].hasWithin(level, limits, true);
  }

  /** Whether a walk of at most {@code threshold} has this arc. Both directions must be finished. */
  boolean uses(int tail, int head, long threshold) {
    long[] limits = new long[stride];
    for (int level = 0; level < levels; level++) {
      long room = main.capacity - level * width - main.leg(way, tail, head);
      long rest = room < 0 ? Long.MAX_VALUE : opposite.buckets[head].least[level(room)];
      long[] bucket = buckets[tail].labels[level];
      for (int at = 0;
          at < buckets[tail].used[level] && rest <= threshold - bucket[at] - cost(tail, head);
          at += stride) {
        long memory = carry(bucket[at + Amounts.MEMORY], tail, head);
        if (completes(bucket, at, tail, head, memory, threshold, limits)) return true;
      }
    }
    return false;
  }

  /** The least reduced cost of a walk, or 0 if that is less. It must be finished for 0 or more. */
  long least() {
    long least = 0;
    long[] limits = new long[stride];
    for (int tail : tails[0]) {
      for (int level = 0; level < levels; level++) {
        long[] bucket = buckets[tail].labels[level];
        for (int at = 0;
            at < buckets[tail].used[level] && bucket[at] + cost(tail, 0) < least;
            at += stride) {
          if (completes(bucket, at, tail, 0, 0, least, limits))
            least = bucket[at] + step(bucket, at, tail, 0);
        }
      }
    }
    return least;
  }

  private int level(long amount) {
    return (int) Math.min(LEVELS, amount / width);
  }

  /**
   * Each customer pulls from its neighbours: first their lower levels, then their newest labels.
   */
  private void fill(int level) {
    long[][] newest = new long[size][0];
    if (level == 0) newest[0] = amounts.emptyPath(stride);
    for (int round = 0;
        round == 0 || Stream.of(newest).anyMatch(labels -> labels.length > 0);
        round++) {
      Refutation.unless(round <= 200 * size, "its walks can go round and round for nothing");
      long[][] sources = newest;
      boolean fromBelow = round == 0 && level > 0;
      newest =
          IntStream.range(0, size)
              .parallel()
              .mapToObj(head -> head == 0 ? new long[0] : pull(head, level, fromBelow, sources))
              .toArray(long[][]::new);
    }
  }

  /** Returns the labels that it keeps, by cost. */
  private long[] pull(int head, int level, boolean fromBelow, long[][] newest) {
    long low = level * width;
    long high = low + width - 1;
    if (fromBelow && amounts.end == Amounts.MAIN + 1) lowerCeiling(head, level - 1);
    if (main.lowest[way][head] > high || main.highest[way][head] < low) return new long[0];
    List<long[]> candidates = new ArrayList<>();
    long[][] scratch = new long[2][stride];
    for (int tail : tails[head]) {
      long use = main.leg(way, tail, head) + main.atVertex[head];
      if (use > high) continue;
      if (!fromBelow && use < width)
        offer(newest[tail], newest[tail].length, tail, head, level, scratch, candidates);
      if (!fromBelow) continue;
      LabelBuckets below = buckets[tail];
      int last = Math.min(level - 1, level(high - use));
      for (int from = level(lightest(head, low, use)); from <= last; from++)
        offer(below.labels[from], below.used[from], tail, head, level, scratch, candidates);
    }
    candidates.sort((one, other) -> Arrays.compare(one, other));
    LongStream.Builder kept = LongStream.builder();
    for (long[] label : candidates) {
      if (buckets[head].hasWithin(level, label, false)) continue;
      buckets[head].add(level, label);
      for (long field : label) kept.add(field);
    }
    long[] labels = kept.build().toArray();
    if (fields.addAndGet(labels.length) > Runtime.getRuntime().maxMemory() / 48)
      throw new OutOfMemoryError("too many labels");
    return labels;
  }

  /** Every path that arrives early waits until the level that starts at {@code low}. */
  private long lightest(int head, long low, long use) {
    return main.lowest[way][head] >= low ? 0 : Math.max(0, low - use);
  }

  /**
   * Extends those of some labels, which are by cost, whose main resource then reaches the level.
   */
  private void offer(
      long[] source, int end, int tail, int head, int level, long[][] scratch, List<long[]> kept) {
    long use = main.leg(way, tail, head) + main.atVertex[head];
    long lightest = lightest(head, level * width, use);
    long heaviest = level * width + width - 1 - use;
    long ceiling = ceilings[head];
    if (level >= firstHalf)
      ceiling = Math.min(ceiling, most + 1 - onward[head][level(main.capacity - level * width)]);
    long[] label = scratch[0];
    for (int at = 0; at < end && source[at] + cost(tail, head) < ceiling; at += stride) {
      long used = source[at + Amounts.MAIN];
      if (used < lightest || used > heaviest) continue;
      long memory = carry(source[at + Amounts.MEMORY], tail, head);
      if ((memory & 1) != 0
          || !extend(source, at, tail, head, null, label)
          || label[Amounts.COST] >= ceiling) continue;
      label[Amounts.MEMORY] = memory | 1;
      if (isHopeless(label, head)) continue;
      boolean restIsLabelled =
          level >= firstHalf
              && main.capacity - used - main.leg(way, tail, head) < firstHalf * width;
      if (restIsLabelled && !completes(source, at, tail, head, memory, most, scratch[1])) continue;
      if (!buckets[head].hasWithin(level, label, false)) kept.add(label.clone());
    }
  }

  private boolean isHopeless(long[] label, int vertex) {
    for (WalkGuide guide : guides) {
      if (guide.rulesOut(label, vertex, wanted)) return true;
    }
    return false;
  }

  /**
   * With one resource, a lighter label that remembers only this customer can dominate by cost
   * alone.
   */
  private void lowerCeiling(int head, int level) {
    long[] bucket = buckets[head].labels[level];
    long[] none = new long[cuts.words];
    for (int at = 0; at < buckets[head].used[level] && bucket[at] < ceilings[head]; at += stride) {
      if (bucket[at + Amounts.MEMORY] != 1) continue;
      long pending =
          PricedArcs.DEAREST
              - cuts.lessAhead(PricedArcs.DEAREST, bucket, at + amounts.end, none, 0);
      ceilings[head] = Math.min(ceilings[head], bucket[at] + pending);
    }
  }
}
