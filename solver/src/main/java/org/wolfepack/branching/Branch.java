package org.wolfepack.branching;

import org.wolfepack.cuts.EdgeBound;
import org.wolfepack.master.MasterState;

/**
 * A split of a node in two: at most {@code floor} or more than that, on an edge or, where both ends
 * are the depot, on the number of routes.
 *
 * @param flow the value in the LP solution
 */
public record Branch(int from, int to, int floor, double flow) {
  public boolean isOnRoutes() {
    return from == to;
  }

  public EdgeBound bound(boolean up) {
    return up ? EdgeBound.atLeast(from, to, floor + 1) : EdgeBound.atMost(from, to, floor);
  }

  public MasterState apply(MasterState master, boolean up) {
    if (!isOnRoutes()) return master.with(bound(up));
    return up
        ? master.withFleet(floor + 1, master.maxRoutes())
        : master.withFleet(master.minRoutes(), floor);
  }

  /** Whether the child may not use the edge at all. */
  public boolean forbids(boolean up) {
    return !up && floor == 0 && !isOnRoutes();
  }

  /** How far the flow must move. */
  double distance(boolean up) {
    return up ? floor + 1 - flow : flow - floor;
  }
}
