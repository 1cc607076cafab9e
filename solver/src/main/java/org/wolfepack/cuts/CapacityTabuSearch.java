package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cuts.VertexSet.ScoredSet;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.Clock;

/**
 * Grows a set greedily, and each time it comes to need one more vehicle looks around that threshold
 * by tabu search, after Augerat, Belenguer, Benavent, Corberán and Naddef (1998).
 */
final class CapacityTabuSearch {
  /** Any shortfall costs a whole vehicle, so even the smallest is charged so much flow. */
  private static final double LEAST_SHORTFALL = 0.1;

  /** A flip stays tabu for up to so many more moves, drawn at random. */
  private static final int MOST_TENURE = 8;

  private static final double NANOS_PER_FLIP = 8;

  private final SupportGraph graph;
  private final double minViolation;
  private final int movesPerLevel;
  private final SplittableRandom random;
  private final long capacity;
  private final int[] tabuUntil;
  private final List<ScoredSet> found = new ArrayList<>();
  private @Nullable ScoredSet bestOfLevel;
  private int clock;
  private long work;

  CapacityTabuSearch(SupportGraph graph, double minViolation, int movesPerLevel, long seed) {
    this.graph = graph;
    this.minViolation = minViolation;
    this.movesPerLevel = movesPerLevel;
    random = new SplittableRandom(seed);
    capacity = Math.max(1, graph.instance.capacity());
    tabuUntil = new int[graph.size];
  }

  /** The most violated set met at each level of each search so far. */
  List<ScoredSet> found() {
    return found;
  }

  /**
   * Searches level after level until the set can grow no more or the flips weighed pass a limit.
   */
  void growFrom(BitSet start, long workLimit) {
    VertexSet set = new VertexSet(graph, start);
    note(set);
    int most = graph.instance.vehiclesFor(graph.instance.totalDemand());
    int level = graph.instance.vehiclesFor(set.demand());
    for (; level < most && work < workLimit; level++) {
      if (!growPast(set, level * capacity)) break;
      wander(set, level * capacity);
      endLevel();
      level = Math.max(level, graph.instance.vehiclesFor(set.demand()) - 1);
    }
    endLevel();
  }

  /** Searches only at the threshold nearest to a set that is already promising. */
  void refine(BitSet start) {
    VertexSet set = new VertexSet(graph, start);
    note(set);
    wander(set, Math.max(1, Math.round((double) set.demand() / capacity)) * capacity);
    endLevel();
  }

  private boolean growPast(VertexSet set, long threshold) {
    double pull = random.nextDouble() / capacity;
    while (set.demand() <= threshold) {
      int best = bestFlip(set, threshold, pull, true);
      if (best < 0) return false;
      set.flip(best);
      note(set);
    }
    return true;
  }

  private void wander(VertexSet set, long threshold) {
    double pull = (1 + 2 * random.nextDouble()) / capacity;
    for (int move = 0; move < movesPerLevel; move++) {
      int best = bestFlip(set, threshold, pull, false);
      if (best < 0) break;
      set.flip(best);
      tabuUntil[best] = ++clock + 2 + random.nextInt(Math.min(MOST_TENURE, 1 + graph.size / 3));
      note(set);
    }
    clock += graph.size + 2;
  }

  /** The flip that leaves least flow, charging {@code pull} per unit of demand still missing. */
  private int bestFlip(VertexSet set, long threshold, double pull, boolean addOnly) {
    int best = -1;
    double bestScore = Double.POSITIVE_INFINITY;
    boolean mayRemove = !addOnly && set.size() > 1;
    work += set.nearCount();
    Clock.count(NANOS_PER_FLIP * set.nearCount());
    for (int k = 0; k < set.nearCount(); k++) {
      int v = set.near(k);
      if (tabuUntil[v] > clock || (!mayRemove && set.contains(v))) continue;
      long missing = threshold + 1 - set.demandAfter(v);

      double score = set.entriesAfter(v) + (missing > 0 ? LEAST_SHORTFALL + pull * missing : 0);
      if (score < bestScore) {
        bestScore = score;
        best = v;
      }
    }
    return best;
  }

  private void note(VertexSet set) {
    double needed = bestOfLevel == null ? minViolation : bestOfLevel.violation() + Roundoff.ZERO;
    if (set.violation() >= needed) bestOfLevel = set.scored();
  }

  private void endLevel() {
    if (bestOfLevel != null) found.add(bestOfLevel);
    bestOfLevel = null;
  }
}
