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
    Completions.AtVertex here = completions.at(head);
    double[] costs = here.costs();
    long[] memories = here.memories();
    long[] signatures = here.signatures();
    long[] grades = here.grades();
    VertexCuts cuts = here.cuts();
    CutSignature digest = cuts.signature;
    int words = cuts.words;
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
        double left = cuts.remaining(budget - costs[entry], here.states(), entry * words, mirrored);
        if (left <= 0) continue;
        int position = here.positions()[entry];
        long[] data = here.data();
        int at = position * here.stride();
        if (graph.waiting != null)
          left -= graph.waiting.cost(graph.waiting.leadOver(data, at, arrival));
        if (left > 0 && data[at + Labels.LOAD] <= maxLoad && graph.sides.fit(data, at, sidesLeft)) {
          limit = match.found(position, limit - left);
          budget = limit - cost;
        }
      }
      tests += entry - start + 1;
    }
    return limit;
  }
}
