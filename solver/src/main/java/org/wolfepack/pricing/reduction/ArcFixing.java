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

/** Finds the arcs that some route below the threshold has. */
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
    halves.secondHalf(threshold);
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

  ArcSet survivors() {
    int size = halves.forward.graph.instance.size();
    boolean oneWay = halves.forward != halves.backward;
    boolean[] used = new boolean[size * size];
    lockStep.team().forEach(size, head -> markArcsInto(head, oneWay, used));
    if (lockStep.isDivided()) {
      long[] own =
          IntStream.range(0, used.length).filter(arc -> used[arc]).asLongStream().toArray();
      for (long[] given : lockStep.rounds().swap(part -> own)) {
        for (long arc : given) used[(int) arc] = true;
      }
    }
    return ArcSet.of(
        size, oneWay, arc -> used[arc] || (!oneWay && used[arc % size * size + arc / size]));
  }

  /** Parts share each customer's arcs, since a few customers have most of the work. */
  private void markArcsInto(int head, boolean oneWay, boolean[] used) {
    LabellingGraph graph = halves.forward.graph;
    Join join = new Join(halves.backward.graph, halves.levels, forwardCompletions, lockStep, head);
    for (int arc = 0; arc < graph.tails[head].length; arc++) {
      int tail = graph.tails[head][arc];
      if ((oneWay || tail < head) && (head + tail) % lockStep.parts() == lockStep.part())
        used[tail * graph.instance.size() + head] = isUsed(join, head, arc);
    }
    join.settle();
  }

  /** Whether a backward label at {@code rest} joins a forward one over one of its arcs. */
  private boolean isUsed(Join join, int rest, int arc) {
    LabellingGraph graph = halves.forward.graph;
    ResourceBuckets levels = halves.levels;
    Completions.AtVertex rests = backwardCompletions.at(rest);
    int start = graph.tails[rest][arc];
    long heaviest = graph.maxLoads[rest][arc];
    long room = levels.capacity - graph.legs[rest][arc];
    long forbidding = graph.forbiddingBit(rest, start);
    for (int level = 0; level < levels.count; level++) {
      double least =
          forwardCompletions.least(start, Math.min(heaviest, room - levels.lowest(level)));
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
          return true;
        join.report(0);
      }
    }
    return false;
  }
}
