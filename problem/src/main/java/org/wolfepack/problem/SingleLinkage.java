package org.wolfepack.problem;

import java.util.Arrays;

/** Single-linkage clusters: the groups of vertices that cheap legs join, in either direction. */
final class SingleLinkage {
  private final int[] parent;
  private final int[] members;

  /** Joins by every leg that costs at most {@code threshold}. */
  SingleLinkage(Instance instance, double threshold) {
    int size = instance.size();
    parent = new int[size];
    members = new int[size];
    Arrays.setAll(parent, vertex -> vertex);
    Arrays.fill(members, 1);
    for (int from = 0; from < size && sizeOf(0) < size; from++) {
      for (int to = 0; to < size; to++) {
        if (instance.cost(from, to) <= threshold) join(root(from), root(to));
      }
    }
  }

  boolean together(int one, int other) {
    return root(one) == root(other);
  }

  /** The number of vertices in the cluster of {@code vertex}. */
  int sizeOf(int vertex) {
    return members[root(vertex)];
  }

  private void join(int one, int other) {
    if (one == other) return;
    parent[other] = one;
    members[one] += members[other];
  }

  private int root(int vertex) {
    int root = vertex;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
