package org.wolfepack.pricing.reduction;

import java.util.Arrays;
import org.wolfepack.pricing.labelling.Labels;

/**
 * Keeps, for each set of customers, the entry that comes first in the {@link PathOrder}. Where
 * entries trade rank against resources, it keeps each that no other beats in all. An entry ends
 * with its rank and the words of its set.
 */
final class SetTable {
  private final Labels entries;
  private final int first;
  private final int rankAt;
  private final int setAt;
  private final int[] traded;

  /** Open addressing: an entry's position plus one, or 0. */
  private int[] slots = new int[64];

  private Displacement displacement = (staying, at, leaving, from) -> {};

  /** Told of an entry that gives way, and may change the one that stays. */
  interface Displacement {
    void of(long[] staying, int at, long[] leaving, int from);
  }

  /** Appends to {@code entries}, ignoring those already there. */
  SetTable(Labels entries, int rankAt, int... traded) {
    this.traded = traded;
    this.entries = entries;
    this.rankAt = rankAt;
    setAt = rankAt + PathOrder.WORDS;
    first = entries.size;
  }

  void onDisplacing(Displacement told) {
    displacement = told;
  }

  long hash(long[] data, int at) {
    long hash = 0;
    for (int word = setAt; word < entries.stride; word++)
      hash = PathOrder.mix(hash ^ data[at + word]);
    return hash;
  }

  /** Returns whether there is one entry more. */
  boolean offer(long[] data, int at) {
    int stride = entries.stride;
    int slot = (int) hash(data, at) & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int held = (slots[slot] - 1) * stride;
      if (!Arrays.equals(data, at + setAt, at + stride, entries.data, held + setAt, held + stride))
        continue;
      if (Arrays.compare(data, at + rankAt, at + setAt, entries.data, held + rankAt, held + setAt)
          >= 0) {
        if (!usesNoMore(entries.data, held, data, at)) continue;
        displacement.of(entries.data, held, data, at);
        return false;
      } else if (usesNoMore(data, at, entries.data, held)) {
        displacement.of(data, at, entries.data, held);
        System.arraycopy(data, at, entries.data, held, stride);
        return false;
      }
    }
    entries.append(data, at, 1);
    slots[slot] = entries.size;
    if (2 * (entries.size - first) > slots.length) {
      slots = new int[slots.length * 4];
      for (int position = first; position < entries.size; position++)
        slots[freeSlot(entries.data, position * entries.stride)] = position + 1;
    }
    return true;
  }

  private boolean usesNoMore(long[] one, int at, long[] other, int otherAt) {
    for (int field : traded) {
      if (one[at + field] > other[otherAt + field]) return false;
    }
    return true;
  }

  private int freeSlot(long[] data, int at) {
    int slot = (int) hash(data, at) & (slots.length - 1);
    while (slots[slot] != 0) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }
}
