package org.wolfepack.heuristic;

import java.util.List;
import org.wolfepack.settings.Tunable;

/** The tunables of the primal heuristic. */
public final class HeuristicTunables {
  public static final Tunable POPULATION =
      Tunable.count(
          "heuristic.population", 8, 2, 64, "solutions in the first population; restarts add more");
  public static final Tunable CHILDREN =
      Tunable.count(
          "heuristic.children", 100, 5, 100_000, "children per member before the first restart");
  public static final Tunable NEIGHBOURS =
      Tunable.count(
          "heuristic.neighbours", 15, 1, 99, "nearest customers that the local search tries");
  public static final Tunable REMOVED =
      Tunable.count("heuristic.removed", 10, 2, 100, "customers that a ruin removes on average");

  public static final List<Tunable> ALL = List.of(POPULATION, CHILDREN, NEIGHBOURS, REMOVED);

  private HeuristicTunables() {}
}
