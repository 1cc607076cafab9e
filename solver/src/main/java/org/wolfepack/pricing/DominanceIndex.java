package org.wolfepack.pricing;

import java.util.Arrays;
import org.wolfepack.cuts.CutStates;

/** The labels kept at one vertex, cheapest first, laid out for the dominance test. */
final class DominanceIndex {
  private static final int LEAST_TO_COMPACT = 48;

  private final Labels labels;
  private final CutStates cuts;
  private final int words;
  private final long[] mask;
  private double[] costs = new double[8];
  private long[] memories = new long[8];
  private int[] positions = new int[8];
  private long[] states;
  private int size;
  private long compactAt = LEAST_TO_COMPACT;

  /** Tests made since the owner last reset it. */
  long tests;

  DominanceIndex(Labels labels, CutStates cuts) {
    this.labels = labels;
    this.cuts = cuts;
    words = cuts.words();
    mask = new long[words];
    states = new long[8 * words];
  }

  /** Whether some label here is at least as good as the given one under every completion. */
  boolean dominates(long[] label, int at) {
    return dominates(label, at, label[at + Labels.LOAD]);
  }

  private boolean dominates(long[] label, int at, long load) {
    double cost = Labels.real(label[at + Labels.COST]);
    long forgotten = ~label[at + Labels.NG];
    for (int word = 0; word < words; word++) mask[word] = ~label[at + Labels.STATES + word];
    int entry = 0;
    for (; entry < size && costs[entry] <= cost; entry++) {
      if ((memories[entry] & forgotten) == 0
          && cuts.remaining(cost - costs[entry], states, entry * words, mask) >= 0
          && usesNoMore(positions[entry] * labels.stride, label, at, load)) {
        tests += entry;
        return true;
      }
    }
    tests += entry;
    return false;
  }

  /**
   * For use once every label here is lighter than any candidate to come: forgets those that another
   * dominates but for its load. It is done only as often as it has been paying.
   */
  void compact() {
    if (size < compactAt) return;
    int before = size;
    size = 0;
    for (int entry = 0; entry < before; entry++) {
      if (dominates(labels.data, positions[entry] * labels.stride, Long.MAX_VALUE)) continue;
      costs[size] = costs[entry];
      memories[size] = memories[entry];
      positions[size] = positions[entry];
      System.arraycopy(states, entry * words, states, size * words, words);
      size++;
    }
    compactAt = LEAST_TO_COMPACT + (4L * size < 3L * before ? size * 3L / 2 : size * 4L);
  }

  private boolean usesNoMore(int mine, long[] label, int at, long load) {
    long[] data = labels.data;
    // Times are never negative, so their bits compare as they do.
    return data[mine + Labels.LOAD] <= load
        && data[mine + Labels.TIME] <= label[at + Labels.TIME]
        && Labels.lightVisits(data[mine + Labels.LINK])
            <= Labels.lightVisits(label[at + Labels.LINK]);
  }

  void clear() {
    size = 0;
  }

  /** Merges in the labels from position {@code first} on, which are in order of cost. */
  void merge(int first) {
    int total = size + labels.size - first;
    if (total > costs.length) {
      int room = total * 3 / 2;
      costs = Arrays.copyOf(costs, room);
      memories = Arrays.copyOf(memories, room);
      positions = Arrays.copyOf(positions, room);
      states = Arrays.copyOf(states, room * words);
    }
    int end = size;
    for (int position = labels.size - 1; position >= first; position--) {
      double cost = labels.cost(position);
      int start = end;
      while (start > 0 && costs[start - 1] > cost) start--;
      int slot = start + position - first;
      if (start < end) {
        System.arraycopy(costs, start, costs, slot + 1, end - start);
        System.arraycopy(memories, start, memories, slot + 1, end - start);
        System.arraycopy(positions, start, positions, slot + 1, end - start);
        System.arraycopy(states, start * words, states, (slot + 1) * words, (end - start) * words);
      }
      int at = position * labels.stride;
      costs[slot] = cost;
      memories[slot] = labels.data[at + Labels.NG];
      positions[slot] = position;
      System.arraycopy(labels.data, at + Labels.STATES, states, slot * words, words);
      end = start;
    }
    size = total;
  }
}
