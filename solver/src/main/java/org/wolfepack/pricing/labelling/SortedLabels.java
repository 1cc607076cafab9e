package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wolfepack.pricing.CutSignature;
import org.wolfepack.pricing.CutStates;
import org.wolfepack.pricing.VertexCuts;

/** Some of the labels at one vertex, cheapest first, with what a dominance test reads first. */
final class SortedLabels {
  private final Labels labels;
  private final VertexCuts cuts;
  private final Grades grades;
  private final CutSignature signature;
  private final long[] mask;
  private final int afterStates;
  private final int afterSides;
  private final @Nullable PaidWaiting waiting;
  double[] costs = new double[8];
  long[] memories = new long[8];
  long[] signatures = new long[8];
  int[] positions = new int[8];
  long[] words = new long[8];
  int size;

  /** Work since the owner last reset it. */
  long tests;

  SortedLabels(Labels labels, CutStates states, @Nullable PaidWaiting waiting, int vertex) {
    this.waiting = waiting;
    afterSides = waiting == null ? labels.stride : waiting.field;
    this.labels = labels;
    grades = labels.grades;
    cuts = states.at(vertex);
    signature = cuts.signature;
    mask = new long[cuts.words];
    afterStates = Labels.STATES + states.words();
  }

  /** Whether some label here dominates the given one, were its load {@code load}. */
  boolean dominates(long[] label, int at, long itsSignature, long load) {
    double cost = Labels.real(label[at + Labels.COST]);
    long forgotten = ~label[at + Labels.NG];
    long word = grades.read(label, at);
    for (int entry = 0; entry < size && costs[entry] <= cost; entry++) {
      tests++;
      if ((memories[entry] & forgotten) == 0
          && mayDominate(entry, cost, itsSignature, word)
          && isAsGood(entry, label, at, load)) return true;
    }
    return false;
  }

  /** False only if the entry's cost, cut states and {@link Grades} rule it out. */
  boolean mayDominate(int entry, double cost, long itsSignature, long word) {
    return (!grades.exist() || grades.mayBeWithin(words[entry], word))
        && costs[entry] + signature.penalty(signatures[entry] & ~itsSignature) <= cost;
  }

  /** The whole test but for the ng-memory: whether the entry is as good under every completion. */
  boolean isAsGood(int entry, long[] label, int at, long load) {
    long[] data = labels.data;
    int mine = positions[entry] * labels.stride;
    if (data[mine + Labels.LOAD] > load || data[mine + Labels.SIDE] > label[at + Labels.SIDE])
      return false;
    // Any further side resources follow the cuts' states.
    for (int field = afterStates; field < afterSides; field++) {
      if (data[mine + field] > label[at + field]) return false;
    }
    for (int word = 0; word < mask.length; word++) mask[word] = ~label[at + Labels.STATES + word];
    double slack = Labels.real(label[at + Labels.COST]) - costs[entry];
    if (waiting != null)
      slack -= waiting.cost(waiting.leadOver(data, mine, label[at + waiting.field]));
    return cuts.remaining(slack, data, mine + Labels.STATES, mask) >= 0
        && Labels.lightVisits(data[mine + Labels.LINK])
            <= Labels.lightVisits(label[at + Labels.LINK]);
  }

  /** Puts the newest label last. {@link #sort} must follow before anything relies on the order. */
  void appendNewest(long itsSignature) {
    makeRoom(size + 2);
    int position = labels.size - 1;
    costs[size] = labels.cost(position);
    memories[size] = labels.data[position * labels.stride + Labels.NG];
    signatures[size] = itsSignature;
    words[size] = grades.read(labels.data, position * labels.stride);
    positions[size++] = position;
  }

  /** They come nearly in order. */
  void sort() {
    for (int entry = 1; entry < size; entry++) {
      if (costs[entry - 1] <= costs[entry]) continue;
      copy(this, entry, size);
      int slot = entry;
      for (; slot > 0 && costs[slot - 1] > costs[size]; slot--) copy(this, slot - 1, slot);
      copy(this, size, slot);
    }
  }

  /** Moves all of {@code other}'s entries here. */
  void absorb(SortedLabels other) {
    makeRoom(size + other.size);
    int mine = size - 1;
    for (int theirs = other.size - 1; theirs >= 0; theirs--) {
      for (; mine >= 0 && costs[mine] > other.costs[theirs]; mine--)
        copy(this, mine, mine + theirs + 1);
      copy(other, theirs, mine + theirs + 1);
    }
    size += other.size;
    other.size = 0;
  }

  void copy(SortedLabels source, int from, int to) {
    costs[to] = source.costs[from];
    memories[to] = source.memories[from];
    signatures[to] = source.signatures[from];
    if (grades.exist()) words[to] = source.words[from];
    positions[to] = source.positions[from];
  }

  private void makeRoom(int total) {
    if (total <= costs.length) return;
    costs = Arrays.copyOf(costs, 2 * total);
    memories = Arrays.copyOf(memories, 2 * total);
    signatures = Arrays.copyOf(signatures, 2 * total);
    words = Arrays.copyOf(words, 2 * total);
    positions = Arrays.copyOf(positions, 2 * total);
  }
}
