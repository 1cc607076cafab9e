package org.wolfepack.node;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wolfepack.cuts.FractionalSolution;
import org.wolfepack.cuts.Route;
import org.wolfepack.master.ColumnGeneration;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.Pricer;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.search.Phase;

/** Looks for solutions by forcing routes of the LP solution one by one, pricing in between. */
final class Diving {
  private static final int DIVES = 3;
  private static final int PRICING_ROUNDS = 3;
  private static final double LEAST_VALUE = 0.01;

  private final NodeState node;

  Diving(NodeState node) {
    this.node = node;
  }

  /** Each dive starts with a different route; {@code pricer}'s second stage supplies columns. */
  void run(Pricer pricer) {
    long start = System.nanoTime();
    MasterState state = node.master.state();
    for (int dive = 0; dive < DIVES && !node.isClosed(); dive++) {
      try (Master copy = new Master(node.workplace, state)) {
        dive(copy, pricer, dive);
      }
    }
    node.statistics.charge(Phase.HEURISTIC, System.nanoTime() - start);
  }

  private void dive(Master master, Pricer pricer, int firstChoice) {
    ColumnGeneration generation = new ColumnGeneration(master, node.workplace);
    int forced = 0;
    while (generation.estimate(pricer, 1, PRICING_ROUNDS)
            <= node.incumbent.cutoff() + Tolerances.INTEGRALITY
        && !master.usesArtificials()) {
      FractionalSolution solution = master.solution();
      node.offerIfWhole(solution);
      double[] values = solution.values();
      Optional<Route> next =
          IntStream.range(0, values.length)
              .filter(at -> values[at] > LEAST_VALUE && values[at] < 1 - Tolerances.INTEGRALITY)
              .boxed()
              .sorted(Comparator.comparingDouble(at -> -values[at]))
              .map(solution.routes()::get)
              .filter(Route::isElementary)
              .skip(forced == 0 ? firstChoice : 0)
              .findFirst();
      // The artificial column that keeps the LP feasible needs the room of one route.
      if (next.isEmpty() || ++forced >= master.maxRoutes()) return;
      master.force(next.get());
    }
  }
}
