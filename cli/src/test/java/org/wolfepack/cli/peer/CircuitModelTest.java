package org.wolfepack.cli.peer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;

class CircuitModelTest {
  private static final int SIZE = 6;
  private static final double NONE = Double.POSITIVE_INFINITY;

  @Test
  void agreesWithTryingEverySolution() {
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = instance(new Random(seed), seed < 40 ? 0 : 0.3);
      double optimum = best(instance, new ArrayList<>(), 1);
      CircuitModel.PeerAnswer answer = new CircuitModel(instance, NONE).solve(2, 60, 1);
      seen.add(answer.status());
      assertThat(answer.status())
          .as("seed %d", seed)
          .isEqualTo(optimum == NONE ? "infeasible" : "optimal");
      if (optimum == NONE) continue;
      assertThat(Verifier.faults(instance, answer.solution().routes())).isEmpty();
      assertThat(answer.solution().cost()).isCloseTo(optimum, within(1e-6));
      assertThat(answer.lowerBound()).isBetween(optimum - 1e-5, optimum + 1e-9);
      assertThat(new CircuitModel(instance, optimum - 0.5).solve(1, 60, 1).status())
          .isEqualTo("above-bound");
    }
    assertThat(seen).containsExactlyInAnyOrder("optimal", "infeasible");
  }

  /** Asymmetric, with zero demands; some have real costs, a fixed fleet or a duration limit. */
  private static Instance instance(Random random, double forbiddenShare) {
    boolean whole = random.nextBoolean();
    double[] costs =
        random.doubles(SIZE * SIZE, 0, 20).map(c -> whole ? Math.rint(c) : c).toArray();
    for (int leg = 0; forbiddenShare > 0 && leg < costs.length; leg++) {
      if (random.nextDouble() < forbiddenShare) costs[leg] = Instance.FORBIDDEN;
    }
    long[] demands = random.longs(SIZE, 0, 8).toArray();
    demands[0] = 0;
    double[] service = {0, 1, 2, 1, 2, 1};
    return Instance.cvrp(
        "random",
        IntStream.range(0, SIZE).mapToObj(String::valueOf).toList(),
        costs,
        new Demands(demands, 10, 0),
        random.nextBoolean() ? Fleet.free("test") : Fleet.exactly(2, "test"),
        random.nextBoolean() ? null : new DurationLimit(35, service),
        null);
  }

  /** Puts each customer in turn at every place, or on a route of its own. */
  private static double best(Instance instance, List<List<Integer>> routes, int customer) {
    if (customer == SIZE) {
      List<int[]> walks =
          routes.stream().map(route -> route.stream().mapToInt(stop -> stop).toArray()).toList();
      return Verifier.faults(instance, Route.all(walks)).isEmpty()
          ? Solution.of(instance, Route.all(walks)).cost()
          : NONE;
    }
    routes.add(new ArrayList<>(List.of(customer)));
    double best = best(instance, routes, customer + 1);
    routes.remove(routes.size() - 1);
    for (List<Integer> route : List.copyOf(routes)) {
      for (int at = 0; at <= route.size(); at++) {
        route.add(at, customer);
        best = Math.min(best, best(instance, routes, customer + 1));
        route.remove(at);
      }
    }
    return best;
  }
}
