package org.wolfepack.heuristic;

import java.util.List;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Route;

/**
 * A search for good solutions, run in short slices for as long as the caller likes. It reads no
 * clock, so a seed gives one search. For one thread at a time.
 */
public interface Heuristic {
  /** Searches for about a millisecond, trading improvements with the incumbent. */
  void step(Stop stop);

  /** Routes that a relaxation uses, and how much. */
  record Hint(List<Route> routes, double[] values) {}

  /** Takes the latest hint, which it may start from. */
  void take(Hint hint);

  /** Up to {@code max} distinct feasible routes, those of the best solutions first. */
  List<Route> eliteRoutes(int max);
}
