package org.wolfepack.thesis.path;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A directed graph whose arcs have non-negative costs and times. A path is a list of arc numbers.
 */
public record PathGraph(List<String> ids, List<TimedArc> arcs) {
  /** An arc between two positions in {@code ids}. */
  public record TimedArc(int from, int to, double cost, double time) {}

  public double cost(int[] path) {
    return Arrays.stream(path).mapToDouble(arc -> arcs.get(arc).cost).sum();
  }

  public double time(int[] path) {
    return Arrays.stream(path).mapToDouble(arc -> arcs.get(arc).time).sum();
  }

  /** The ids along a path that starts at {@code source}. */
  public List<String> ids(int source, int[] path) {
    return IntStream.concat(IntStream.of(source), Arrays.stream(path).map(arc -> arcs.get(arc).to))
        .mapToObj(ids::get)
        .toList();
  }
}
