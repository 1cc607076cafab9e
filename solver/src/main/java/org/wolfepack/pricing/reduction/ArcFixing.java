package org.wolfepack.pricing.reduction;

import java.util.stream.IntStream;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.labelling.Bidirectional;
import org.wolfepack.pricing.labelling.Completions;
import org.wolfepack.pricing.labelling.Join;
import org.wolfepack.pricing.labelling.Labelling;
import org.wolfepack.pricing.labelling.LabellingGraph;
import org.wolfepack.pricing.labelling.Labels;
import org.wolfepack.pricing.labelling.LockStep;
import org.wolfepack.pricing.labelling.ResourceBuckets;
import org.wolfepack.problem.Instance;

/** Finds, for each arc, the greatest load at which a route below the threshold can reach it. */
final class ArcFixing {
  final Bidirectional halves;
  final double threshold;
  private final LockStep lockStep;
  private final Completions forwardCompletions;
  private final Completions backwardCompletions;

  /** Runs both labellings on to full load. */
  ArcFixing(Bidirectional halves, LockStep lockStep, double threshold) {
    this.halves = halves;
    this.lockStep = lockStep;
    this.threshold = threshold;
    for (Labelling labelling : halves.directions())
      labelling.secondHalf(halves.pruning(labelling, threshold));
    forwardCompletions = halves.arrange(halves.forward, halves.levels.capacity);
    backwardCompletions =
        halves.forward == halves.backward
            ? forwardCompletions
            : halves.arrange(halves.backward, halves.levels.capacity);
  }

  /** All of a direction's labels. */
  Completions completions(Labelling labelling) {
    return labelling == halves.forward ? forwardCompletions : backwardCompletions;
  }

  ArcSet survivors(ArcSet before) {
    Instance instance = halves.forward.graph.instance;
    int length = before.length(instance);
    ArcSet after = new ArcSet(new byte[length], new byte[length]);
    for (Labelling labelling : halves.directions()) {
      lockStep.forEachOwned(head -> limitArcsInto(labelling, head, after));
      if (lockStep.isFirst()) limitArcsInto(labelling, 0, after);
    }
    if (lockStep.isDivided()) share(after);
    for (int arc = 0; arc < length && !before.isComplete(); arc++) {
      after.limits()[arc] =
          (byte) Math.min(after.limits()[arc] & 0xff, before.limits()[arc] & 0xff);
      after.halfLimits()[arc] =
          (byte) Math.min(after.halfLimits()[arc] & 0xff, before.halfLimits()[arc] & 0xff);
    }
    return after;
  }

  private void limitArcsInto(Labelling labelling, int head, ArcSet after) {
    LabellingGraph graph = labelling.graph;
    ResourceBuckets levels = halves.levels;
    Join join = new Join(halves.opposite(labelling).graph, levels, completions(labelling));
    for (int arc = 0; arc < graph.tails[head].length; arc++) {
      // The lighter the rest of the route, the heavier its start can be. A label may be lighter
      // than the start that it dominates, so the limit must come from the rest.
      int level = lightestRest(labelling, join, head, arc, 0, levels.capacity);
      if (level == levels.count) continue;
      int index = after.index(graph.instance, graph.backward, graph.tails[head][arc], head);
      long room = levels.capacity - graph.legs[head][arc];
      after.limits()[index] =
          ArcSet.encode(Math.max(0, room - levels.lowest(level)), levels.capacity);
      if (level <= levels.firstHalf)
        level = lightestRest(labelling, join, head, arc, level, levels.half);
      if (level < levels.count)
        after.halfLimits()[index] =
            ArcSet.encode(Math.max(0, room - levels.lowest(level)), levels.capacity);
    }
    join.settle(lockStep);
  }

  /**
   * The first level with a label at {@code rest} that joins a start of at most {@code maxStart}.
   */
  private int lightestRest(
      Labelling labelling, Join join, int rest, int arc, int firstLevel, long maxStart) {
    LabellingGraph graph = labelling.graph;
    ResourceBuckets levels = halves.levels;
    Completions starts = completions(labelling);
    Completions.AtVertex rests = completions(halves.opposite(labelling)).at(rest);
    int start = graph.tails[rest][arc];
    long heaviest = Math.min(maxStart, graph.maxLoads[rest][arc]);
    long room = levels.capacity - graph.legs[rest][arc];
    long forbidding = graph.forbiddingBit(rest, start);
    for (int level = firstLevel; level < levels.count; level++) {
      double least = starts.least(start, Math.min(heaviest, room - levels.lowest(level)));
      for (int entry = rests.levelStarts()[level];
          entry < rests.levelStarts()[level + 1];
          entry++) {
        double cost = rests.costs()[entry] + graph.costs[rest][arc];
        if (cost + least >= threshold) break;
        long memory = rests.memories()[entry];
        if ((memory & forbidding) != 0) continue;
        int at = rests.positions()[entry] * rests.stride();
        long maxLoad = Math.min(heaviest, room - rests.data()[at + Labels.LOAD]);
        join.aim(rests.data(), at, rest, start);
        if (join.exists(start, cost, graph.carryMemory(memory, rest, start), maxLoad, threshold))
          return level;
        join.report(lockStep, 0);
      }
    }
    return levels.count;
  }

  private void share(ArcSet after) {
    byte[] limits = after.limits();
    byte[] halfLimits = after.halfLimits();
    long[] mine =
        IntStream.range(0, limits.length)
            .filter(arc -> limits[arc] != 0)
            .mapToLong(
                arc -> (long) arc << 16 | (limits[arc] & 0xff) << 8 | (halfLimits[arc] & 0xff))
            .toArray();
    for (long[] given : lockStep.gather(mine)) {
      for (long entry : given) {
        limits[(int) (entry >>> 16)] = (byte) (entry >>> 8);
        halfLimits[(int) (entry >>> 16)] = (byte) entry;
      }
    }
  }
}
