package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wolfepack.pricing.CutStates;

/**
 * The labels kept at one vertex, laid out for the dominance test. Most are in blocks of 64, whose
 * ng-memories are tested all at once; the latest few wait in a list that is cheaper to add to.
 */
final class DominanceIndex {
  private static final int LEAST_TO_COMPACT = 48;
  private static final int LEAST_TO_SETTLE = 8;

  private final Labels labels;
  private final SortedLabels settled;
  private final SortedLabels recent;

  /** Groups of four bits in an ng-memory. */
  private final int nibbles;

  /** By block, nibble and value, the entries that remember one of the value's bits. */
  private long[] remembering = {};

  private final GradeIndex graded;

  private long compactAt = LEAST_TO_COMPACT;

  DominanceIndex(
      Labels labels, CutStates cuts, @Nullable PaidWaiting waiting, int vertex, int ngSize) {
    this.labels = labels;
    settled = new SortedLabels(labels, cuts, waiting, vertex);
    recent = new SortedLabels(labels, cuts, waiting, vertex);
    nibbles = (ngSize + 3) / 4;
    graded = new GradeIndex(labels.grades);
  }

  /** Whether some label here is at least as good as the given one under every completion. */
  boolean dominates(long[] label, int at, long itsSignature) {
    long load = label[at + Labels.LOAD];
    return settledDominate(settled.size, label, at, itsSignature, load)
        || recent.dominates(label, at, itsSignature, load);
  }

  private boolean settledDominate(int end, long[] label, int at, long itsSignature, long load) {
    double cost = Labels.real(label[at + Labels.COST]);
    long forgotten = ~label[at + Labels.NG];
    long word = labels.grades.read(label, at);
    long bands = graded.bands(word);
    for (int first = 0; first < end && settled.costs[first] <= cost; first += Long.SIZE) {
      long open =
          ~(rememberingAny(first / Long.SIZE, forgotten)
              | graded.exceeding(first / Long.SIZE, bands));
      if (end - first < Long.SIZE) open &= (1L << (end - first)) - 1;
      settled.tests += 1 + Long.bitCount(open) / 2;
      for (; open != 0; open &= open - 1) {
        int entry = first + Long.numberOfTrailingZeros(open);
        if (settled.mayDominate(entry, cost, itsSignature, word)
            && settled.isAsGood(entry, label, at, load)) return true;
      }
    }
    return false;
  }

  private long rememberingAny(int block, long bits) {
    long entries = 0;
    for (int nibble = 0; nibble < nibbles; nibble++)
      entries |= remembering[(block * nibbles + nibble) * 16 + (int) (bits >>> (4 * nibble) & 15)];
    return entries;
  }

  /** Moves the entries of {@code fresh} here. */
  void absorb(SortedLabels fresh) {
    recent.absorb(fresh);
    if (recent.size < LEAST_TO_SETTLE + settled.size / 64) return;
    settled.absorb(recent);
    index();
  }

  private void index() {
    int length = (settled.size + Long.SIZE - 1) / Long.SIZE * nibbles * 16;
    if (remembering.length < length) remembering = new long[2 * length];
    Arrays.fill(remembering, 0, length, 0);
    // First each entry under its own value, then each value's row from those that overlap it.
    for (int entry = 0; entry < settled.size; entry++) enter(entry);
    for (int table = 0; table < length; table += 16) overlap(table);
    graded.index(settled.words, settled.size);
    settled.tests += settled.size * (2L + labels.grades.count()) / 4;
  }

  private void enter(int entry) {
    long memory = settled.memories[entry];
    int table = entry / Long.SIZE * nibbles * 16;
    for (int nibble = 0; nibble < nibbles; nibble++)
      remembering[table + nibble * 16 + (int) (memory >>> (4 * nibble) & 15)] |= 1L << entry;
  }

  private void overlap(int table) {
    long one = 0;
    long two = 0;
    long four = 0;
    long eight = 0;
    for (int value = 0; value < 16; value++) {
      long entries = remembering[table + value];
      one |= entries & -(value & 1);
      two |= entries & -(value >> 1 & 1);
      four |= entries & -(value >> 2 & 1);
      eight |= entries & -(value >> 3);
    }
    for (int value = 0; value < 16; value++) {
      remembering[table + value] =
          (one & -(value & 1))
              | (two & -(value >> 1 & 1))
              | (four & -(value >> 2 & 1))
              | (eight & -(value >> 3));
    }
  }

  /**
   * For use once every label here is lighter than any candidate to come: forgets those that another
   * dominates but for its load. It is done only as often as it has been paying.
   */
  void compact() {
    int before = settled.size;
    if (before < compactAt) return;
    boolean[] dominated = new boolean[before];
    for (int entry = 1; entry < before; entry++) {
      int at = settled.positions[entry] * labels.stride;
      dominated[entry] =
          settledDominate(entry, labels.data, at, settled.signatures[entry], Long.MAX_VALUE);
    }
    settled.size = 0;
    for (int entry = 0; entry < before; entry++) {
      if (!dominated[entry]) settled.copy(settled, entry, settled.size++);
    }
    index();
    long size = settled.size;
    compactAt = LEAST_TO_COMPACT + (4 * size < 3L * before ? size * 3 / 2 : size * 4);
  }

  /** The work done since the last call. */
  long takeWork() {
    long work = settled.tests + recent.tests / 2;
    settled.tests = 0;
    recent.tests = 0;
    return work;
  }
}
