package org.wolfepack.formulation;

import org.wolfepack.problem.Instance;

/**
 * A branching decision on how many legs, in either direction, join two disjoint sets of vertices.
 */
public record FlowBound(int[] one, int[] other, double lower, double upper) implements BranchRow {

  @Override
  public Weights weights(Instance instance) {
    int[] side = new int[instance.size()];
    for (int vertex : one) side[vertex] = 1;
    for (int vertex : other) side[vertex] = -1;
    return (from, to) -> side[from] * side[to] < 0 ? 1 : 0;
  }

  @Override
  public void state(Instance instance, ProofText text) {
    text.word("between").set(one).set(other);
  }
}
