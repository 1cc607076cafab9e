package org.wolfepack.proof;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.DoubleStream;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.ProofText;
import org.wolfepack.formulation.StatedRow;
import org.wolfepack.formulation.StrongCapacityCut;
import org.wolfepack.master.Inequality;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;

/** Writes rows into a certificate. Threads may share it. */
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
    if (row instanceof CapacityCut cut) forest(cut.customers(), cut.vehicles(), text);
    if (row instanceof StrongCapacityCut cut) forest(cut.customers(), cut.vehicles(), text);
    ((StatedRow) row).state(instance, text);
  }

  /** Where load does not explain a cut's side, the penalties that showed a lack of time. */
  private void forest(int[] customers, int vehicles, ProofText text) {
    DurationLimit limit = instance.durationLimit();
    if (limit == null || vehicles <= instance.vehiclesFor(instance.load(customers))) return;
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
  }
}
