package org.wolfepack.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.settings.Settings;
import org.wolfepack.truth.OddInstances;
import org.wolfepack.truth.ThreadParts;

class Rank1SeparatorTest {
  @Test
  void cutsAreViolatedWithTheirMemoryAndHoldForEverySolution() {
    Set<Integer> rows = new HashSet<>();
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Instance instance = OddInstances.of(seed, 9, 9);
      FractionalSolution point = randomPoint(instance, random);
      CutMemory.Kind memory = CutMemory.Kind.values()[seed % 3];
      Rank1Separator.Rank1Limits limits =
          new Rank1Separator.Rank1Limits(5, 40, 400, 40, 0.01, 3, memory);
      for (Rank1Cut cut : Rank1Job.separate(inParts(instance, 1 + seed % 4), point, limits, seed)) {
        rows.add(cut.customers().length);
        double activity = point.activity(cut.compile(instance));
        assertThat(activity)
            .isGreaterThan(cut.upper() + 0.009)
            .isCloseTo(
                point.activity(cut.strengthened().compile(new Routing(instance))), within(1e-9));
        for (int trial = 0; trial < 10; trial++)
          assertThat(
                  cut.strengthened()
                      .admits(
                          new Routing(instance),
                          Walks.columns(Route.all(partition(instance, random)))))
              .isTrue();
      }
    }
    assertThat(rows).containsExactlyInAnyOrder(1, 3, 4, 5);
  }

  @Test
  void findsTheOddCycleOfThreePairs() {
    Instance instance = OddInstances.of(0, 3, 3);
    List<MasterColumn> pairs =
        Stream.of(new int[] {1, 2}, new int[] {2, 3}, new int[] {1, 3})
            .map(stops -> Walks.prepare(instance, Route.of(stops)))
            .toList();
    FractionalSolution point = new FractionalSolution(pairs, new double[] {0.5, 0.5, 0.5});
    List<Rank1Cut> cuts =
        Rank1Job.separate(
            inParts(instance, 3),
            point,
            new Rank1Separator.Rank1Limits(3, 10, 10, 10, 0.01, 1, CutMemory.Kind.NODE),
            0);
    assertThat(cuts).hasSize(1);
    assertThat(cuts.get(0).customers()).containsExactly(1, 2, 3);
    assertThat(cuts.get(0).upper()).isEqualTo(1);
  }

  private static JobRunner inParts(Instance instance, int parts) {
    return new ThreadParts(
        new RoutingContext(instance, Settings.DEFAULTS, ThreadTeam.SOLO, Stop.NEVER), parts);
  }

  private static FractionalSolution randomPoint(Instance instance, SplittableRandom random) {
    List<MasterColumn> routes =
        Stream.generate(
                () ->
                    Walks.prepare(instance, Route.of(random.ints(4, 1, instance.size()).toArray())))
            .limit(9)
            .toList();
    return new FractionalSolution(routes, random.doubles(routes.size(), 0.1, 0.4).toArray());
  }

  private static List<int[]> partition(Instance instance, SplittableRandom random) {
    int[] routeOf = random.ints(instance.size(), 0, 3).toArray();
    return IntStream.range(0, 3)
        .mapToObj(
            route ->
                IntStream.range(1, instance.size())
                    .filter(customer -> routeOf[customer] == route)
                    .toArray())
        .toList();
  }
}
