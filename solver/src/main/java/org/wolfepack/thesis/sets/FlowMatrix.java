package org.wolfepack.thesis.sets;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.numeric.Roundoff;

/** Adds up flows on arcs into the undirected support that separation reads. */
public final class FlowMatrix {
  private final int size;
  private final double[] flow;

  public FlowMatrix(int size) {
    this.size = size;
    flow = new double[size * size];
  }

  public void add(int from, int to, double amount) {
    flow[Math.min(from, to) * size + Math.max(from, to)] += amount;
  }

  public EdgeFlows support() {
    int[] used = IntStream.range(0, flow.length).filter(e -> flow[e] > Roundoff.ZERO).toArray();
    return new EdgeFlows(
        Arrays.stream(used).map(e -> e / size).toArray(),
        Arrays.stream(used).map(e -> e % size).toArray(),
        Arrays.stream(used).mapToDouble(e -> flow[e]).toArray());
  }
}
