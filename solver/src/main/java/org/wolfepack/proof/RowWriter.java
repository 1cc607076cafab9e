package org.wolfepack.proof;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.CombCut;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.DurationCut;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.formulation.EntryBound;
import org.wolfepack.formulation.FlowBound;
import org.wolfepack.formulation.LegCount;
import org.wolfepack.formulation.PathCut;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.StrongCapacityCut;
import org.wolfepack.formulation.TypeRow;
import org.wolfepack.master.Inequality;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;

/** Names what each kind of row counts. Threads may share it. */
final class RowWriter {
  /** The unit of a forest's penalties lies so many bits below the duration limit. */
  private static final int PENALTY_BITS = 40;

  private final Instance instance;
  private final DurationSeparator durations;

  /** By a cut's own array of customers, for as long as the cut lives. */
  private final Map<int[], long[]> penalties = Collections.synchronizedMap(new WeakHashMap<>());

  RowWriter(Instance instance, DurationSeparator durations) {
    this.instance = instance;
    this.durations = durations;
  }

  void write(Inequality row, ProofText text) {
    if (row instanceof CapacityCut cut) {
      forest(cut.customers(), cut.vehicles(), text).word("entries").set(cut.customers());
    } else if (row instanceof StrongCapacityCut cut) {
      forest(cut.customers(), cut.vehicles(), text).word("visitors").set(cut.customers());
    } else if (row instanceof Rank1Cut cut) {
      write(cut, text);
    } else if (row instanceof EntryBound bound) {
      text.word("entries").set(bound.customers());
    } else if (row instanceof EdgeBound bound) {
      text.word("arc").number(bound.from()).number(bound.to());
    } else if (row instanceof FlowBound bound) {
      text.word("between").set(bound.one()).set(bound.other());
    } else if (row instanceof LegCount count) {
      text.word("dear").real(count.threshold());
    } else if (row instanceof TypeRow bound) {
      text.word("arrivals").set(bound.types().stream().toArray()).number(bound.vertex());
    } else if (row instanceof CombCut comb) {
      text.word("comb").sets(comb.sets());
    } else if (row instanceof PathCut path) {
      text.word("path").list(path.vertices());
    } else if (row instanceof DurationCut cut) {
      text.word("time").set(cut.customers());
    } else {
      throw new IllegalStateException(
          row.getClass().getSimpleName() + " has no form in a certificate");
    }
  }

  private void write(Rank1Cut cut, ProofText text) {
    text.word("rank1").number(cut.denominator()).set(cut.customers());
    for (int weight : cut.weights()) text.number(weight);
    CutMemory memory = cut.memory();
    text.set(memory.full() ? IntStream.range(1, instance.size()).toArray() : memory.vertices());
    text.number(2L * memory.edges().length);
    for (int edge : memory.edges()) text.number(edge >>> 16).number(edge & 0xffff);
  }

  /** Where load does not explain a cut's side, the penalties that showed a lack of time. */
  private ProofText forest(int[] customers, int vehicles, ProofText text) {
    DurationLimit limit = instance.durationLimit();
    if (limit == null || vehicles <= instance.vehiclesFor(instance.load(customers))) return text;
    int exponent = Math.getExponent(Math.max(1e-200, limit.tolerated())) - PENALTY_BITS;
    long[] found =
        penalties.computeIfAbsent(
            customers,
            set ->
                DoubleStream.of(durations.penalties(set, vehicles - 1))
                    .mapToLong(penalty -> Math.round(Math.scalb(penalty, -exponent)))
                    .toArray());
    text.word("forest").number(found.length);
    for (long penalty : found) text.number(penalty);
    return text;
  }
}
