package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.parallel.Clock;
import org.wolfepack.pricing.VertexCuts;

/** One customer's side of a labelling: it makes the labels that end there. One thread at a time. */
final class VertexLabels {
  /** Work is charged in lumps, because all threads share the account. */
  private static final int WORK_PER_CHARGE = 1 << 15;

  /** Crossing labels differ widely in load, so beyond the cheapest they seldom dominate. */
  private static final int MOST_CROSSING_DOMINATORS = 128;

  /**
   * What a simulation counts beside the steps: a neighbour's labels and cuts are seldom in the
   * cache.
   */
  private static final double NANOS_PER_ARC_PULLED = 550;

  private final int head;
  private final Labelling labelling;
  private final LabellingGraph graph;
  private final @Nullable Guide guide;
  private final ResourceBuckets levels;
  private final LockStep lockStep;
  private final LabellingStage stage;
  private final Labels kept;
  private final Labels candidates;
  private final VertexCuts cuts;
  private final DominanceIndex earlier;
  private final StepLabels thisStep;

  /** By candidate. */
  private long[] signatures = new long[16];

  private long[] order = new long[16];
  private double[] ranks = new double[16];

  /** By level, the cost from which any candidate is dominated, whatever it remembers. */
  private final double[] ceilings;

  /** That of the candidates that are being made. */
  private double ceiling;

  private int inCeiling;

  private final @Nullable SideCeilings sideCeilings;

  /** With those, by arc, the least of the side resource that a path over it has used. */
  private final long[] leastSides;

  /** The states of the cuts on a path that comes here with none. No path is better off. */
  private final long[] unavoidable;

  /** In a heuristic stage, the least ranks among this level's candidates, ascending. */
  private final double[] beam;

  /** What a unit of load adds to a rank: the share of a trip here that the load must pay for. */
  private final double loadPrice;

  /** The same where the load is a side resource. */
  private final double sidePrice;

  /** The rank that it takes to enter the beam. */
  private double admission;

  /** With a guide, the rank is a label's promise, and it is known only once the label is made. */
  private double guidedAdmission;

  private long work;
  private int arcsPulled;

  /** Whether the labels from now on have passed half load, and will only be joined. */
  private boolean crossing;

  /** The arcs that it pulls over. */
  private int firstArc;

  private int arcStep = 1;

  VertexLabels(
      int head,
      Labelling labelling,
      ResourceBuckets levels,
      LockStep lockStep,
      LabellingStage stage) {
    this.head = head;
    this.labelling = labelling;
    kept = labelling.labels[head];
    graph = labelling.graph;
    guide = labelling.guide;
    this.levels = levels;
    this.lockStep = lockStep;
    this.stage = stage;
    candidates = new Labels(graph.stride);
    ceilings = new double[levels.count + 1];
    Arrays.fill(ceilings, Double.POSITIVE_INFINITY);
    cuts = graph.cuts.at(head);
    sideCeilings = stage.costOnly() ? null : graph.sideCeilings(head);
    leastSides = new long[sideCeilings == null ? 0 : graph.tails[head].length];
    for (int arc = 0; arc < leastSides.length; arc++)
      leastSides[arc] = graph.sides.firstLeast(graph.tails[head][arc], head);
    unavoidable = new long[cuts.words];
    cuts.visit(unavoidable, 0);

    earlier =
        new DominanceIndex(kept, graph.cuts, graph.waiting, head, graph.ngMembers[head].length);
    thisStep = new StepLabels(kept, graph.cuts, graph.waiting, head, graph.ngMembers[head].length);
    beam = new double[stage.isExact() ? 0 : 2 * stage.labelsPerStep()];

    loadPrice =
        stage.isExact() || guide != null || graph.main.windows() != null
            ? 0
            : graph.trip(head) / Math.max(1, levels.capacity);
    long sideCapacity = graph.sides.firstLoadCapacity();
    sidePrice =
        stage.isExact() || guide != null || sideCapacity == 0 || loadPrice > 0
            ? 0
            : graph.trip(head) / sideCapacity;
    openBeam();
  }

  /** What orders the paths in a heuristic stage that has no guide. */
  private double rank(double cost, long[] label, int at) {
    return cost + loadPrice * label[at + Labels.LOAD] + sidePrice * label[at + Labels.SIDE];
  }

  private void openBeam() {
    admission = Double.POSITIVE_INFINITY;
    guidedAdmission = admission;
    Arrays.fill(beam, admission);
  }

  /** Called between levels, when only stragglers can still be lighter than a kept label. */
  void closeLevel() {
    earlier.compact();
    openBeam();
    if (graph.hasSideResources && !stage.costOnly() && sideCeilings == null) return;
    for (; inCeiling < kept.size; inCeiling++) {
      int at = inCeiling * kept.stride;
      if (!stage.costOnly() && kept.data[at + Labels.NG] != 1) continue;
      long load = kept.data[at + Labels.LOAD];
      int above = levels.of(load) + 1;
      double cost = kept.cost(inCeiling);
      if (cost >= ceilings[above]) continue;
      if (!stage.costOnly()) cost += cuts.pending(kept.data, at + Labels.STATES, unavoidable);
      if (sideCeilings != null) sideCeilings.lower(load, kept.data[at + Labels.SIDE], cost);
      else
        for (; above < ceilings.length && cost < ceilings[above]; above++) ceilings[above] = cost;
    }
  }

  /** Called before the last pull, which makes the labels that have just passed half load. */
  void startCrossing(LockStep.Slice slice) {
    firstArc = slice.first();
    arcStep = slice.step();
    closeLevel();
    crossing = true;
  }

  /**
   * Extends the neighbours' labels to loads of at most {@code high}. Those that were there at
   * {@code extended} have already been taken to all loads below {@code low}.
   */
  void pull(
      long[][] sources,
      long low,
      long high,
      Labelling.Frontier extended,
      Labelling.Frontier now,
      Labelling.@Nullable Pruning by) {
    if (graph.lowest[head] > high || graph.leastUse[head] > high) return;
    boolean advances = low <= Math.min(high, graph.highest[head]);
    if (!advances && extended.equals(now)) return;
    // Every path that arrives early waits until this level.
    boolean opens = graph.lowest[head] >= low;
    double roof = advances ? ceilings[levels.of(low)] : Double.NEGATIVE_INFINITY;
    int[] old = extended.sizes();
    int[] all = now.sizes();
    double[] costs = graph.costs[head];
    long demand = graph.main.at(head);
    long[] legs = graph.legs[head];
    int[] tails = graph.tails[head];
    long[] maxLoads = graph.maxLoads[head];
    Join join = by == null ? null : new Join(graph, levels, by.opposite(), lockStep, head);
    candidates.size = 0;
    SideCeilings bySide =
        advances && sideCeilings != null && sideCeilings.holdFrom(low) ? sideCeilings : null;
    for (int arc = firstArc; arc < tails.length; arc += arcStep) {
      int tail = tails[arc];
      long use = demand + legs[arc];
      long heaviest = Math.min(high - use, maxLoads[arc]);
      double cheapest = now.least()[tail] + costs[arc];
      long lightest = opens ? 0 : Math.max(0, low - use);
      double bar =
          Math.min(
              bySide == null ? roof : bySide.at(leastSides[arc]), admission - loadPrice * lightest);
      if (cheapest < bar
          && lightest <= heaviest
          && labelling.leastWith(tail, heaviest) + costs[arc] < bar) {
        int first = labelling.firstWith(tail, lightest);
        int end = Math.min(old[tail], labelling.endWith(tail, heaviest));
        ceiling = roof;
        if (first < end) pullArc(arc, sources[tail], lightest, heaviest, first, end, by, join);
      }
      if (old[tail] == all[tail] || now.lightest()[tail] > heaviest) continue;
      ceiling = ceilings[levels.of(now.lightest()[tail] + use)];
      if (cheapest < ceiling && cheapest + loadPrice * now.lightest()[tail] < admission)
        pullArc(arc, sources[tail], now.lightest()[tail], heaviest, old[tail], all[tail], by, join);
    }
    work += tails.length / 4;
    Clock.count(NANOS_PER_ARC_PULLED * arcsPulled);
    arcsPulled = 0;
    if (join != null) join.settle();
    if (candidates.size > 0) keepUndominated();
    chargeNowAndThen();
  }

  private void pullArc(
      int arc,
      long[] source,
      long lightest,
      long heaviest,
      int first,
      int end,
      Labelling.@Nullable Pruning by,
      @Nullable Join join) {
    int tail = graph.tails[head][arc];
    double arcCost = graph.costs[head][arc];
    long use = graph.legs[head][arc] + graph.main.at(head);
    long forbidding = graph.forbiddingBit(tail, head);
    int stride = graph.stride;
    work += end - first;
    arcsPulled++;
    SideCeilings bySide =
        sideCeilings != null && sideCeilings.holdFrom(Math.max(lightest + use, graph.lowest[head]))
            ? sideCeilings
            : null;
    long sideUse = bySide == null ? 0 : graph.sides.firstUse(tail, head);
    for (int position = first; position < end; position++) {
      int at = position * stride;
      double cost = Labels.real(source[at + Labels.COST]) + arcCost;
      long load = source[at + Labels.LOAD];
      // One test of signs in place of three branches that are hard to predict.
      long barred = (load - lightest) | (heaviest - load) | -(source[at + Labels.NG] & forbidding);
      if (barred < 0 || cost >= ceiling || cost + loadPrice * load >= admission) continue;
      if (sidePrice > 0 && rank(cost, source, at) >= admission) continue;
      if (bySide != null && cost >= bySide.at(source[at + Labels.SIDE] + sideUse)) continue;
      if (by == null) {
        offer(source, at, Labels.link(tail, position), cost, Double.POSITIVE_INFINITY, null, 0);
      } else {
        double limit = by.threshold() - onward(by, Math.max(load + use, graph.lowest[head]));
        if (cost < limit)
          offer(source, at, Labels.link(tail, position), cost, limit, join, by.threshold());
      }
    }
  }

  /** Extends one label, and makes it a candidate unless it is dominated or costs {@code limit}. */
  private void offer(
      long[] source,
      int at,
      long parent,
      double costByArc,
      double limit,
      @Nullable Join join,
      double threshold) {
    int tail = Labels.vertex(parent);
    int slot = candidates.reserve(1);
    long[] target = candidates.data;
    work += LockStep.WORK_PER_EXTENSION;
    if (!graph.extend(source, at, parent, head, costByArc, target, slot)) return;
    double cost = Labels.real(target[slot + Labels.COST]);
    double rank = rank(cost, source, at);
    if (cost >= limit || (stage.costOnly() && cost >= ceiling) || rank >= admission) return;
    long memory = graph.carryMemory(source[at + Labels.NG], tail, head);
    target[slot + Labels.NG] = graph.withinReach(memory, head, target, slot) | 1;
    if (guide != null) {
      rank = guide.promise(head, target, slot);
      if (rank >= Math.min(labelling.threshold, guidedAdmission)) return;
    }
    long arriving = target[slot + Labels.LOAD] - graph.main.at(head);
    if (join != null && arriving > labelling.half()) {
      // The rest of the route is within the opposite half, so those labels cover it.

      join.aim(source, at, tail, head);
      if (!join.exists(head, costByArc, memory, levels.capacity - arriving, threshold)) return;
    }
    long itsSignature = stage.costOnly() ? 0 : cuts.firstWord(target, slot + Labels.STATES);
    if (stage.costOnly() || !earlier.dominates(target, slot, itsSignature))
      admit(rank, itsSignature);
    chargeNowAndThen();
  }

  private void admit(double rank, long itsSignature) {
    if (candidates.size == signatures.length) {
      signatures = Arrays.copyOf(signatures, 2 * candidates.size);
      order = new long[signatures.length];
      ranks = Arrays.copyOf(ranks, signatures.length);
    }
    ranks[candidates.size] = rank;
    signatures[candidates.size++] = itsSignature;
    if (beam.length == 0) return;
    int slot = beam.length - 1;
    for (; slot > 0 && beam[slot - 1] > rank; slot--) beam[slot] = beam[slot - 1];
    beam[slot] = rank;
    if (guide == null) admission = beam[beam.length - 1];
    else guidedAdmission = beam[beam.length - 1];
  }

  /** A lower bound on finishing from this customer, having served it with {@code load}. */
  private double onward(Labelling.Pruning by, long load) {
    return by.bounds()[head][levels.of(by.room(graph, head, load))];
  }

  private void keepUndominated() {
    int count = candidates.size;
    for (int candidate = 0; candidate < count; candidate++) {
      double rank =
          guide != null && beam.length > 0
              ? ranks[candidate]
              : rank(candidates.cost(candidate), candidates.data, candidate * candidates.stride);
      order[candidate] = Ranking.sortKey(rank, candidate, count);
    }
    Ranking.sort(order, 0, count);
    int first = kept.size;
    thisStep.clear();
    for (int rank = 0; rank < count && kept.size - first < stage.labelsPerStep(); rank++) {
      int candidate = Ranking.position(order[rank], count);
      int at = candidate * candidates.stride;
      if (thisStep.dominates(candidates.data, at, signatures[candidate])) continue;
      kept.append(candidates.data, at, 1);
      if (!crossing || thisStep.sorted.size < MOST_CROSSING_DOMINATORS)
        thisStep.addNewest(signatures[candidate]);

      chargeNowAndThen();
    }
    work += (long) LockStep.WORK_PER_EXTENSION * count / 2;
    if (stage.costOnly() || crossing) return;
    thisStep.sorted.sort();
    earlier.absorb(thisStep.sorted);
  }

  private void chargeNowAndThen() {
    if (work + thisStep.sorted.tests > WORK_PER_CHARGE) charge();
  }

  void charge() {
    long done = work + earlier.takeWork() + thisStep.sorted.tests / 2;
    work = 0;
    thisStep.sorted.tests = 0;

    lockStep.spend(head, done);
  }
}
