package org.wolfepack.pricing.labelling;

import org.wolfepack.pricing.CutSignature;
import org.wolfepack.pricing.VertexCuts;

/** Looks for the labels of the opposite direction that complete a path. One thread uses it. */
public final class Join {
  /** Receives completions. */
  @FunctionalInterface
  public interface Match {
    /** Takes a label and the whole route's reduced cost; returns the threshold from now on. */
    double found(int position, double reducedCost);
  }

  private static final Match FIRST = (position, reducedCost) -> Double.NEGATIVE_INFINITY;

  private final LabellingGraph graph;
  private final ResourceBuckets levels;
  private final Completions completions;
  private final long[] mirrored;
  private final long[] sidesLeft;
  private final LockStep lockStep;
  private final int payer;
  private long signature;

  /** The {@link Grades} of what the path leaves. */
  private long room;

  /** Where waiting is paid for, the path's latest arrival. */
  private long arrival;

  private long tests;

  /**
   * The paths are of {@code graph}'s direction and the completions of the other. The work is
   * charged to the vertex {@code payer}.
   */
  public Join(
      LabellingGraph graph,
      ResourceBuckets levels,
      Completions completions,
      LockStep lockStep,
      int payer) {
    this.lockStep = lockStep;
    this.payer = payer;
    this.graph = graph;
    this.levels = levels;
    this.completions = completions;
    mirrored = new long[graph.cuts.words()];
    sidesLeft = new long[graph.sides.fields.length];
  }

  /** Takes the path to complete: a label at {@code tail} that is about to go to {@code head}. */
  public void aim(long[] label, int at, int tail, int head) {
    graph.cuts.carry(tail, head, label, at + Labels.STATES, mirrored, 0);
    arrive(label, at, tail, head);
  }

  /** The same, with the states that the path has on arrival. */
  public void aim(long[] label, int at, int tail, int head, long[] states) {
    System.arraycopy(states, 0, mirrored, 0, mirrored.length);
    arrive(label, at, tail, head);
  }

  private void arrive(long[] label, int at, int tail, int head) {
    VertexCuts cuts = graph.cuts.at(head);
    cuts.mirror(mirrored);
    signature = cuts.firstWord(mirrored, 0);
    tests += LockStep.WORK_PER_EXTENSION;
    graph.sides.leave(label, at, tail, head, sidesLeft);
    room = graph.grades.of(sidesLeft);
    if (graph.waiting != null) arrival = graph.waiting.arrival(label, at, tail, head);
  }

  /** Counts further work, and settles now and then. */
  public void report(long work) {
    tests += work;
    if (tests > LockStep.WORK_PER_CHECK) settle();
  }

  /** Charges the work done so far. */
  public void settle() {
    lockStep.spend(payer, tests);
    tests = 0;
  }

  public boolean exists(int head, double cost, long forbidden, long maxLoad, double threshold) {
    return scan(head, cost, forbidden, maxLoad, threshold, FIRST) < threshold;
  }

  /**
   * Reports each label at {@code head} that makes a route below the threshold, and returns the last
   * threshold.
   *
   * @param cost the path's reduced cost with the joining arc
   * @param forbidden the bits that a completion's memory may not have
   */
  public double scan(
      int head, double cost, long forbidden, long maxLoad, double threshold, Match match) {
    if (maxLoad < 0) return threshold;
    JoinIndex index = completions.indexes[head];
    if (index != null)
      return scanBlocks(index, completions.at(head), cost, forbidden, maxLoad, threshold, match);
    Completions.AtVertex here = completions.at(head);
    double[] costs = here.costs();
    long[] memories = here.memories();
    long[] signatures = here.signatures();
    long[] grades = here.grades();
    CutSignature digest = here.cuts().signature;
    double limit = threshold;
    double budget = limit - cost;
    for (int level = levels.of(maxLoad); level >= 0 && here.least()[level] < budget; level--) {
      int start = here.levelStarts()[level];
      int end = here.levelStarts()[level + 1];
      int entry = start;
      for (; entry < end && costs[entry] < budget; entry++) {

        if ((memories[entry] & forbidden) != 0
            || (grades.length > 0 && !graph.grades.mayBeWithin(grades[entry], room))
            || costs[entry] + digest.penalty(signatures[entry] & signature) >= budget) continue;
        double left = left(here, entry, budget, maxLoad);
        if (left > 0) {
          limit = match.found(here.positions()[entry], limit - left);
          budget = limit - cost;
        }
      }
      tests += entry - start + 1;
    }
    return limit;
  }

  private double scanBlocks(
      JoinIndex index,
      Completions.AtVertex here,
      double cost,
      long forbidden,
      long maxLoad,
      double threshold,
      Match match) {
    long sideBands = index.sides.bands(room);
    long loadBands = index.loads.bands(index.loadGrades.grade(0, maxLoad));
    CutSignature digest = here.cuts().signature;
    double limit = threshold;
    for (int block = 0; block < index.least.length && index.least[block] < limit - cost; block++) {
      long open =
          ~(index.sides.exceeding(block, sideBands) | index.loads.exceeding(block, loadBands));
      int first = block * Long.SIZE;
      if (index.entries.length - first < Long.SIZE)
        open &= (1L << (index.entries.length - first)) - 1;
      tests += 1 + Long.bitCount(open) / 2;
      for (; open != 0; open &= open - 1) {
        int entry = index.entries[first + Long.numberOfTrailingZeros(open)];
        if ((here.memories()[entry] & forbidden) != 0
            || !graph.grades.mayBeWithin(here.grades()[entry], room)
            || here.costs()[entry] + digest.penalty(here.signatures()[entry] & signature)
                >= limit - cost) continue;
        double left = left(here, entry, limit - cost, maxLoad);
        if (left > 0) limit = match.found(here.positions()[entry], limit - left);
      }
    }
    return limit;
  }

  /**
   * What a completion leaves of a budget; nothing if it does not fit. Its memory is not looked at.
   */
  private double left(Completions.AtVertex here, int entry, double budget, long maxLoad) {
    VertexCuts cuts = here.cuts();
    double left =
        cuts.remaining(budget - here.costs()[entry], here.states(), entry * cuts.words, mirrored);
    if (left <= 0) return 0;
    long[] data = here.data();
    int at = here.positions()[entry] * here.stride();
    PaidWaiting waiting = graph.waiting;
    if (waiting != null) left -= waiting.cost(waiting.leadOver(data, at, arrival));
    return data[at + Labels.LOAD] <= maxLoad && graph.sides.fit(data, at, sidesLeft) ? left : 0;
  }
}
