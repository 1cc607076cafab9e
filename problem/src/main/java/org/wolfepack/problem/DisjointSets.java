package org.wolfepack.problem;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Union-find over the numbers below a size, each at first in a set of its own. */
public final class DisjointSets {
  private final int[] parent;
  private final int[] members;

  public DisjointSets(int size) {
    parent = IntStream.range(0, size).toArray();
    members = new int[size];
    Arrays.fill(members, 1);
  }

  /** Merges the set of {@code one} into that of {@code other}; false if they are the same. */
  public boolean join(int one, int other) {
    int merged = root(one);
    int kept = root(other);
    if (merged == kept) return false;
    parent[merged] = kept;
    members[kept] += members[merged];
    return true;
  }

  /** The member that stands for a set. */
  public int root(int member) {
    int at = member;
    for (; parent[at] != at; at = parent[at]) parent[at] = parent[parent[at]];
    return at;
  }

  public int sizeOf(int member) {
    return members[root(member)];
  }
}
