package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.parallel.Stopped;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Event;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.truth.AwkwardInstances;

/** The two formulations against each other, on instances too large for brute force. */
@Timeout(300)
class AwkwardSearchTest {
  /** Edges alone can take many thousands of nodes among near addresses. */
  private static final int EDGE_NODES = 500;

  @Test
  @EnabledIfSystemProperty(named = "wolfepack.slow", matches = "true")
  void columnsAndEdgesAgree() {
    Settings columns = Settings.DEFAULTS.switchingOff(Set.of(Technique.EDGE_FORMULATION));
    Settings edges =
        Settings.DEFAULTS
            .switchingOff(Set.of(Technique.HEURISTIC))
            .with(RoutingTunables.EDGE_EFFORT, 1e6);
    List<Instance> instances =
        LongStream.iterate(1000, seed -> seed + 1)
            .mapToObj(AwkwardInstances::of)
            .filter(
                instance ->
                    instance.customers() <= 17
                        && instance.minRoutes() <= 2
                        && instance.durationLimit() == null)
            .limit(16)
            .toList();
    int ended = 0;
    for (Instance instance : instances) {
      Solution byColumns = solve(instance, columns, null).orElseThrow();
      Optional<Solution> byEdges = solve(instance, edges, byColumns);
      if (byEdges.isEmpty()) continue;
      assertThat(byEdges.get().cost())
          .as(instance.name())
          .isCloseTo(byColumns.cost(), withinPercentage(1e-5));
      ended++;
    }
    assertThat(ended).isGreaterThan(13);
  }

  /**
   * How long many instances take: mvn test -pl solver -am -Dtest=AwkwardSearchTest -Dawkward=500
   */
  @Test
  @Timeout(Long.MAX_VALUE)
  @EnabledIfSystemProperty(named = "awkward", matches = "\\d+")
  void survey() {
    List<Double> seconds = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("awkward"); seed++) {
      Instance instance = AwkwardInstances.of(seed);
      long start = System.nanoTime();
      RoutingContext compute =
          new RoutingContext(
              instance, Settings.DEFAULTS, ThreadTeam.SOLO, () -> System.nanoTime() - start > 60e9);
      try {
        PlainSearch search =
            PlainSearch.run(
                compute, Double.POSITIVE_INFINITY, null, 1, Integer.MAX_VALUE, new Statistics());
        if (search.best() != null)
          assertThat(search.rootBound()).isLessThanOrEqualTo(search.best().cost());
      } catch (Stopped stopped) {
        System.out.println(instance.name() + " is still open after 60 s");
      }
      seconds.add((System.nanoTime() - start) / 1e9);
    }
    for (int limit : new int[] {1, 10, 60})
      System.out.printf(
          "%d within %d s%n", seconds.stream().filter(time -> time < limit).count(), limit);
  }

  /** Empty if the edges reach their limit, until which the audit has followed the solution. */
  private static Optional<Solution> solve(Instance instance, Settings settings, Solution audited) {
    double upperBound = audited == null ? Double.POSITIVE_INFINITY : 1.01 * audited.cost();
    Statistics statistics = new Statistics();
    RoutingContext compute =
        new RoutingContext(
            instance,
            settings,
            ThreadTeam.SOLO,
            () -> statistics.count(Event.EDGE_NODE) > EDGE_NODES);
    try {
      return Optional.of(
          PlainSearch.run(compute, upperBound, audited, 1, Integer.MAX_VALUE, statistics).best());
    } catch (Stopped atLimit) {
      return Optional.empty();
    }
  }
}
