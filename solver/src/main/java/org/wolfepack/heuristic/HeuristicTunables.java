package org.wolfepack.heuristic;

import java.util.List;
import org.wolfepack.settings.Tunable;

/** The tunables of the primal heuristic. */
public final class HeuristicTunables {
  public static final Tunable REMOVED =
      Tunable.count("heuristic.removed", 10, 2, 100, "customers that a ruin removes on average");
  public static final Tunable POPULATION =
      Tunable.count(
          "heuristic.population", 4, 2, 32, "solutions in the first population; restarts add more");
  public static final Tunable MOVES =
      Tunable.count(
          "heuristic.moves", 30, 1, 100_000, "annealing moves per customer that a child changes");

  public static final List<Tunable> ALL = List.of(REMOVED, POPULATION, MOVES);

  private HeuristicTunables() {}
}
