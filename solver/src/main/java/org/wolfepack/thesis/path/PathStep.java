package org.wolfepack.thesis.path;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.thesis.MixingMaster.MixedColumn;
import org.wolfepack.thesis.MixingMaster.Mixture;

/**
 * What the path search did at one node, so that a reader can follow it by hand.
 *
 * @param fastest the path that it started from; null if none is within the limit
 * @param arc the one that it branches on; negative if it is closed
 */
public record PathStep(
    PathNode node, int @Nullable [] fastest, List<Iteration> iterations, double bound, int arc) {
  /**
   * A solution of the master, and the path that enters it with its reduced cost; null if none does.
   */
  public record Iteration(Mixture<int[]> master, int @Nullable [] entering, double reducedCost) {}

  /** The paths that the last master mixes. */
  public List<MixedColumn<int[]>> solution() {
    return iterations.get(iterations.size() - 1).master.columns();
  }
}
