package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wolfepack.pricing.CutStates;

/**
 * The labels that one vertex has kept in this step, in blocks of 64 whose ng-memories are tested at
 * once.
 */
final class StepLabels {
  final SortedLabels sorted;
  private final int ngSize;
  private final Grades grades;

  /** By block and position in the ng-set, the entries that remember that customer. */
  private long[] remembering;

  /** The positions that any entry remembers. */
  private long remembered;

  StepLabels(Labels labels, CutStates cuts, @Nullable PaidWaiting waiting, int vertex, int ngSize) {
    sorted = new SortedLabels(labels, cuts, waiting, vertex);
    this.ngSize = ngSize;
    grades = labels.grades;
    remembering = new long[ngSize];
  }

  void clear() {
    sorted.size = 0;
    remembered = 0;
  }

  /** Whether some label here dominates the given one. */
  boolean dominates(long[] label, int at, long itsSignature) {
    double cost = Labels.real(label[at + Labels.COST]);
    long forgotten = remembered & ~label[at + Labels.NG];
    long word = grades.read(label, at);
    for (int first = 0; first < sorted.size; first += Long.SIZE) {
      long open = sorted.size - first < Long.SIZE ? (1L << (sorted.size - first)) - 1 : -1;
      for (long bits = forgotten; bits != 0; bits &= bits - 1)
        open &= ~remembering[first / Long.SIZE * ngSize + Long.numberOfTrailingZeros(bits)];
      sorted.tests += 4 + Long.bitCount(open);
      for (; open != 0; open &= open - 1) {
        int entry = first + Long.numberOfTrailingZeros(open);
        if (sorted.mayDominate(entry, cost, itsSignature, word)
            && sorted.isAsGood(entry, label, at, label[at + Labels.LOAD])) return true;
      }
    }
    return false;
  }

  /** Takes in the vertex's newest label. */
  void addNewest(long itsSignature) {
    int entry = sorted.size;
    sorted.appendNewest(itsSignature);
    int block = entry / Long.SIZE * ngSize;
    if (block == remembering.length) remembering = Arrays.copyOf(remembering, 2 * block);
    if (entry % Long.SIZE == 0) Arrays.fill(remembering, block, block + ngSize, 0);
    remembered |= sorted.memories[entry];
    for (long bits = sorted.memories[entry]; bits != 0; bits &= bits - 1)
      remembering[block + Long.numberOfTrailingZeros(bits)] |= 1L << entry;
  }
}
