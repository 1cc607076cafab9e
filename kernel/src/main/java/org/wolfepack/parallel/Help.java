package org.wolfepack.parallel;

/**
 * What other threads, in any process, could do for one node just now.
 *
 * @param partners the other processes that are lent to it, less its open offers
 * @param freeThreads those that hold neither a node nor an offer
 * @param threadsPerNode those beyond one for each unsolved node, over those nodes
 * @param heuristicSteps the most steps of the primal heuristic that another process has done
 */
public record Help(int partners, int freeThreads, double threadsPerNode, long heuristicSteps) {
  public static final Help NONE = new Help(0, 0, 0, 0);
}
