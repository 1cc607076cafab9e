package org.wolfepack.thesis.path;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the path search reports as it goes, so that a reader can follow it by hand. */
public sealed interface PathStep {
  /** A node is taken up, starting from its fastest path; null if none is within the limit. */
  record Opened(PathNode node, int @Nullable [] fastest) implements PathStep {}

  /** The master was solved and priced; {@code enters} tells whether the path joins it. */
  record Iteration(
      double master,
      double timeDual,
      double convexityDual,
      int[] path,
      double reducedCost,
      boolean enters)
      implements PathStep {}

  /** A path and its weight in the master's solution. */
  record PathWeight(int[] path, double weight) {}

  /** The node's LP is solved; it branches on {@code arc}, or is closed if that is negative. */
  record MasterSolved(double bound, List<PathWeight> solution, int arc) implements PathStep {}
}
