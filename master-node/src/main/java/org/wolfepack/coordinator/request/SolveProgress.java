package org.wolfepack.coordinator.request;

/**
 * The state of a solve at one moment.
 *
 * @param cost of the best solution; infinite if there is none
 * @param openNodes nodes not yet solved, those being solved included
 * @param workers other processes that are connected
 * @param waiting whether nothing can be done until a worker joins
 */
public record SolveProgress(
    double seconds,
    double lowerBound,
    double cost,
    long nodes,
    long openNodes,
    int workers,
    boolean waiting) {
  /** The gap as a percentage of the cost; 0 once proved, and infinite with no solution. */
  public double gapPercent() {
    return gapPercent(openNodes == 0 ? cost : lowerBound, cost);
  }

  /** The same by another clock. */
  public SolveProgress at(double otherSeconds) {
    return new SolveProgress(otherSeconds, lowerBound, cost, nodes, openNodes, workers, waiting);
  }

  static double gapPercent(double lowerBound, double cost) {
    if (Double.isInfinite(cost)) return cost;
    return lowerBound >= cost ? 0 : 100 * (cost - lowerBound) / Math.abs(cost);
  }
}
