package org.wolfepack.formulation;

import org.wolfepack.numeric.Bits;
import org.wolfepack.problem.Instance;

/**
 * A branching decision on how often an edge is driven. With asymmetric costs it is on the arc from
 * {@code from} to {@code to} alone; otherwise {@code from < to}.
 */
public record EdgeBound(int from, int to, double lower, double upper) implements BranchRow {
  public static EdgeBound atMost(int from, int to, int times) {
    return new EdgeBound(from, to, Double.NEGATIVE_INFINITY, times);
  }

  public static EdgeBound atLeast(int from, int to, int times) {
    return new EdgeBound(from, to, times, Double.POSITIVE_INFINITY);
  }

  @Override
  public Coefficients compile(Instance instance) {
    boolean bothWays = instance.isSymmetric();
    return route -> {
      if (!Bits.contains(route.rowBits(), Math.max(from, to))) return 0;
      int[] stops = route.items();
      int times = 0;
      int last = 0;
      for (int at = 0; at <= stops.length; at++) {
        int next = at < stops.length ? stops[at] : 0;
        if ((last == from && next == to) || (bothWays && last == to && next == from)) times++;
        last = next;
      }
      return times;
    };
  }

  @Override
  public Weights weights(Instance instance) {
    boolean bothWays = instance.isSymmetric();
    return (tail, head) ->
        (tail == from && head == to) || (bothWays && tail == to && head == from) ? 1 : 0;
  }

  @Override
  public void state(Instance instance, ProofText text) {
    text.word("arc").number(from).number(to);
  }
}
