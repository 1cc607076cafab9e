package org.wolfepack.thesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wolfepack.thesis.path.PathGraph;
import org.wolfepack.thesis.path.PathGraph.TimedArc;
import org.wolfepack.thesis.path.PathProblem;
import org.wolfepack.thesis.path.PathSearch;

class PathSearchTest {
  private static Searched search(PathProblem problem) {
    return Searched.run(new PathSearch(problem, step -> {}), problem, Integer.MAX_VALUE);
  }

  @Test
  void agreesWithBruteForceOnGraphsWithCyclesAndParallelArcs() {
    int branched = 0;
    int impossible = 0;
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double scale = new double[] {1, 0.1, 1e-7, 1e9}[seed % 4];
      List<TimedArc> arcs = new ArrayList<>();
      for (int k = 0; k < 30; k++) {
        int time = random.nextInt(10);
        int cost = Math.max(0, 12 - time - random.nextInt(6));
        arcs.add(new TimedArc(random.nextInt(8), random.nextInt(8), scale * cost, time / 10.0));
      }
      PathGraph network = new PathGraph(Collections.nCopies(8, ""), arcs);
      int tenths = random.nextInt(18);
      int target = random.nextInt(8);
      double expected = cheapest(arcs, 0, target, tenths, 1);
      Searched searched = search(new PathProblem(network, 0, target, tenths / 10.0));
      if (Double.isInfinite(expected)) {
        impossible++;
        assertThat(searched.cost()).isInfinite();
        assertThat(searched.rootBound()).isInfinite();
      } else {
        assertThat(searched.cost())
            .as("seed %d", seed)
            .isCloseTo(expected, within(1e-9 * scale * 100));
        assertThat(searched.rootBound()).isLessThanOrEqualTo(expected * (1 + 1e-10));
      }
      if (searched.nodes() > 1) branched++;
    }
    assertThat(branched).isGreaterThan(15);
    assertThat(impossible).isGreaterThan(15);
  }

  @Test
  void hugeArcsDoNotHideTheOthers() {
    int driven = 0;
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<TimedArc> arcs = new ArrayList<>();
      for (int k = 0; k < 30; k++) {
        int time = random.nextInt(10);
        double toll = random.nextInt(5) <= seed % 3 ? 999_999_999_900.0 : 0;
        double cost = toll + 12 - time + random.nextInt(6);
        arcs.add(new TimedArc(random.nextInt(8), random.nextInt(8), cost, time / 10.0));
      }
      double expected = cheapest(arcs, 0, 7, 12, 1);
      PathGraph network = new PathGraph(Collections.nCopies(8, ""), arcs);
      assertThat(search(new PathProblem(network, 0, 7, 1.2)).cost())
          .as("seed %d", seed)
          .isEqualTo(expected);
      if (expected > 1e9 && Double.isFinite(expected)) driven++;
    }
    assertThat(driven).isGreaterThan(20);
  }

  private static double cheapest(
      List<TimedArc> arcs, int at, int target, long tenths, int visited) {
    if (tenths < 0) return Double.POSITIVE_INFINITY;
    if (at == target) return 0;
    return arcs.stream()
        .filter(arc -> arc.from() == at && (visited & (1 << arc.to())) == 0)
        .mapToDouble(
            arc ->
                arc.cost()
                    + cheapest(
                        arcs,
                        arc.to(),
                        target,
                        tenths - Math.round(10 * arc.time()),
                        visited | (1 << arc.to())))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
