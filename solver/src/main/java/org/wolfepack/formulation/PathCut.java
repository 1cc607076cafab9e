package org.wolfepack.formulation;

import java.util.Arrays;
import org.wolfepack.problem.Instance;

/** Not every arc of a path is driven, since no route has time for it. Its ends may be the depot. */
public record PathCut(int[] vertices) implements ArcRow {

  @Override
  public double upper() {
    return weight() * (vertices.length - 1 - depotEnds()) + depotEnds() - 1;
  }

  private int depotEnds() {
    return (vertices[0] == 0 ? 1 : 0) + (vertices[vertices.length - 1] == 0 ? 1 : 0);
  }

  /**
   * An edge at the depot may be driven twice, and that must not make up for one between customers.
   */
  private int weight() {
    return depotEnds() == 0 ? 1 : 3;
  }

  @Override
  public Weights weights(Instance instance) {
    int[] next = new int[instance.size()];
    Arrays.fill(next, -1);
    for (int at = 1; at < vertices.length; at++) next[vertices[at - 1]] = vertices[at];
    boolean bothWays = instance.isSymmetric();
    int weight = weight();
    return (from, to) -> {
      if (next[from] != to && !(bothWays && next[to] == from)) return 0;
      return from == 0 || to == 0 ? 1 : weight;
    };
  }

  @Override
  public void state(Instance instance, ProofText text) {
    text.word("path").list(vertices);
  }
}
