package org.wolfepack.heuristic;

import java.util.SplittableRandom;

/** Orders short lists of indices, without boxing them. */
final class Orders {
  private Orders() {}

  static void shuffle(int[] items, int count, SplittableRandom random) {
    for (int i = count - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }

  /** By ascending key; ties keep their order. */
  static void sort(int[] items, int count, double[] keys) {
    for (int i = 1; i < count; i++) {
      int item = items[i];
      int p = i;
      for (; p > 0 && keys[items[p - 1]] > keys[item]; p--) items[p] = items[p - 1];
      items[p] = item;
    }
  }

  /** The indices of the keys, that of the least first. */
  static int[] ascending(double[] keys) {
    int[] items = new int[keys.length];
    for (int i = 0; i < items.length; i++) items[i] = i;
    sort(items, items.length, keys);
    return items;
  }
}
