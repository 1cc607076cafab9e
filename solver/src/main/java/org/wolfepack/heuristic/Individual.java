package org.wolfepack.heuristic;

import java.util.stream.IntStream;
import org.wolfepack.problem.Solution;

/** A solution that may break limits, indexed for comparison with others. */
final class Individual {
  final Solution solution;
  final long excessLoad;
  final double excessTime;
  private final int[] next;
  private final int[] previous;

  Individual(Solution solution, int vertices, long excessLoad, double excessTime) {
    this.excessLoad = excessLoad;
    this.excessTime = excessTime;
    this.solution = solution;
    next = new int[vertices];
    previous = new int[vertices];
    for (int[] stops : solution.routes()) {
      for (int p = 1; p < stops.length; p++) {
        next[stops[p - 1]] = stops[p];
        previous[stops[p]] = stops[p - 1];
      }
    }
  }

  double cost() {
    return solution.cost();
  }

  boolean isFeasible() {
    return excessLoad == 0 && excessTime == 0;
  }

  /** The customers at which the two differ. */
  int[] differences(Individual other) {
    return IntStream.range(1, next.length).filter(c -> differsAt(other, c)).toArray();
  }

  /** Whether {@code customer} has other neighbours in {@code other}, whatever the direction. */
  private boolean differsAt(Individual other, int customer) {
    int before = other.previous[customer];
    int after = other.next[customer];
    return !(previous[customer] == before && next[customer] == after)
        && !(previous[customer] == after && next[customer] == before);
  }

  /** The number of customers at which the two differ: a broken-pairs distance. */
  int distance(Individual other) {
    int distance = 0;
    for (int customer = 1; customer < next.length; customer++) {
      if (differsAt(other, customer)) distance++;
    }
    return distance;
  }
}
