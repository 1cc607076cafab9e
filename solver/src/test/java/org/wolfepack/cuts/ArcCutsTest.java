package org.wolfepack.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.CombCut;
import org.wolfepack.formulation.DurationCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.formulation.PathCut;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.truth.OddInstances;

/** Cuts found at random fractional points must hold for every solution. */
class ArcCutsTest {
  private final Set<Class<?>> kinds = new HashSet<>();

  @Test
  void noCutExcludesASolution() {
    for (int seed = 0; seed < 150; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Instance instance = timed(OddInstances.of(seed, 6, 9), random);
      DurationSeparator durations = new DurationSeparator(instance);
      List<ArcRow> cuts = new ArrayList<>();
      List<List<int[]>> solutions = new ArrayList<>();
      for (int draw = 0; draw < 400; draw++) {
        List<int[]> routes = pieces(instance, random, 2 + draw % 3);
        if (routes.stream().allMatch(stops -> instance.fits(Route.of(stops))))
          solutions.add(routes);
        int[] stops = routes.get(0);
        if (draw < 10 && !instance.fits(Route.of(stops))) cuts.add(durations.pathCut(stops));
        if (draw < 10) cuts.addAll(separate(instance, durations, cycles(instance, random)));
      }
      for (List<int[]> solution : solutions) {
        assertThat(durations.fewestRoutes(Solution.of(instance, Route.all(solution)).cost()))
            .isLessThanOrEqualTo(solution.size());
        for (ArcRow cut : cuts) {
          kinds.add(cut.getClass());
          assertThat(cut.holdsFor(instance, Route.all(solution)))
              .as("%s on %s", cut, instance.name())
              .isTrue();
        }
      }
    }
    assertThat(kinds).contains(CapacityCut.class, CombCut.class, DurationCut.class, PathCut.class);
  }

  @Test
  void findsTheCombOfTwoHalfTrianglesJoinedByWholeEdges() {
    Instance instance = timed(OddInstances.of(1, 5, 5), new SplittableRandom(1));
    EdgeFlows prism =
        new EdgeFlows(
            new int[] {0, 0, 1, 3, 3, 4, 0, 1, 2},
            new int[] {1, 2, 2, 4, 5, 5, 3, 4, 5},
            new double[] {.5, .5, .5, .5, .5, .5, 1, 1, 1});

    assertThat(SubtourSeparator.separate(instance, prism, 0.01)).isEmpty();
    CombCut comb = CombSeparator.separate(instance, prism, 0.01).get(0);
    assertThat(comb.lower() - prism.activity(comb.weights(instance))).isEqualTo(0.5);
  }

  private static List<ArcRow> separate(
      Instance instance, DurationSeparator durations, Map<Integer, Double> arcs) {
    EdgeFlows flows = EdgeFlows.of(arcs, instance.size());
    List<ArcRow> cuts = new ArrayList<>(SubtourSeparator.separate(instance, flows, 0.01));
    // Whether a comb is valid does not depend on its violation.
    cuts.addAll(CombSeparator.separate(instance, flows, -5));
    cuts.addAll(durations.routeCuts(flows, 0.01));
    cuts.addAll(durations.timeCuts(arcs, 0.01));
    return cuts;
  }

  private static Instance timed(Instance instance, SplittableRandom random) {
    double typical =
        Arrays.stream(instance.costs()).sorted().toArray()[instance.costs().length * 2 / 3];
    double[] service =
        random.doubles(instance.size(), 0, 0.5).map(share -> share * typical).toArray();
    service[0] = 0;
    Demands none = new Demands(new long[instance.size()], 1, 0);
    return Instance.cvrp(
        instance.name(),
        instance.ids(),
        instance.costs(),
        none,
        Fleet.free("test"),
        new DurationLimit(typical * random.nextInt(3, 8), service),
        null);
  }

  private static int[] shuffled(int from, int size, SplittableRandom random) {
    return random.ints(from, size).distinct().limit(size - from).toArray();
  }

  private static List<int[]> pieces(Instance instance, SplittableRandom random, int meanStops) {
    int[] order = shuffled(1, instance.size(), random);
    List<int[]> routes = new ArrayList<>();
    for (int start = 0, end = 1; end <= order.length; end++) {
      if (end < order.length && random.nextInt(meanStops) > 0) continue;
      routes.add(Arrays.copyOfRange(order, start, end));
      start = end;
    }
    return routes;
  }

  /** Half of a tour, and half of two cycles through the same vertices in nearly the same order. */
  private static Map<Integer, Double> cycles(Instance instance, SplittableRandom random) {
    int size = instance.size();
    int[] order = shuffled(0, size, random);
    Map<Integer, Double> arcs = new TreeMap<>();
    addCycle(instance, order, arcs);
    for (int swap = 0; swap < 2; swap++) {
      int at = random.nextInt(size - 1);
      int moved = order[at];
      order[at] = order[at + 1];
      order[at + 1] = moved;
    }
    addCycle(instance, Arrays.copyOfRange(order, 0, size / 2), arcs);
    addCycle(instance, Arrays.copyOfRange(order, size / 2, size), arcs);
    return arcs;
  }

  private static void addCycle(Instance instance, int[] cycle, Map<Integer, Double> arcs) {
    for (int at = 0; at < cycle.length; at++)
      arcs.merge(cycle[at] * instance.size() + cycle[(at + 1) % cycle.length], 0.5, Double::sum);
  }
}
