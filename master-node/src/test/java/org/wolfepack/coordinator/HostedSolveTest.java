package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.coordinator.catalogue.Catalogue;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveResult.Status;
import org.wolfepack.hosting.HostedMethod;
import org.wolfepack.hosting.HostedProblem;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.plugin.Plugin;
import org.wolfepack.plugin.Row;

/** A plug-in's problem through the real coordinator, against brute force. */
@Timeout(300)
class HostedSolveTest {
  private static final int INSTANCES =
      Integer.getInteger("wolfepack.instances", Boolean.getBoolean("wolfepack.slow") ? 600 : 100);

  /** A seed whose tree has some thirty nodes, with restrictions and rows. */
  private static final long BRANCHING = 1;

  private static Problems.Request request(Catalogue model) {
    return Problems.request(new HostedProblem("list", Catalogue.PLUGIN, model))
        .method(new HostedMethod());
  }

  private static void assertRight(SolveResult result, Catalogue model, String which) {
    double optimum = model.optimum();
    assertThat(result.failure()).as(which).isNull();
    assertThat(result.status())
        .as(which)
        .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(result.history()).as(which).allMatch(then -> then.lowerBound() <= optimum + 1e-9);
    if (!Double.isFinite(optimum)) return;
    double tolerance = model.hasWholeCosts() ? 0 : 1e-6 * Math.abs(optimum);
    assertThat(result.solution().cost()).as(which).isCloseTo(optimum, within(tolerance));
  }

  @Test
  void agreesWithBruteForceUnderAnyOrder() throws InterruptedException {
    List<NodeOrder> orders =
        List.of(NodeOrder.BEST_BOUND, NodeOrder.DEPTH_FIRST, (bound, depth) -> -bound);
    int branched = 0;
    int infeasible = 0;
    for (int seed = 0; seed < INSTANCES; seed++) {
      Catalogue model = Catalogue.random(seed);
      Problems.Request request =
          request(model).order(orders.get(seed % 3)).threads(1 + seed / 3 % 2);
      SolveResult result = (seed % 4 == 0 ? request.withHeuristic() : request).solve();
      assertRight(result, model, "seed " + seed);
      if (result.nodes() > 1) branched++;

      if (result.status() == Status.INFEASIBLE) infeasible++;
    }
    assertThat(branched).isGreaterThan(INSTANCES / 4);
    assertThat(infeasible).isPositive();
  }

  /** Huge costs cancel to an optimum of 0, and the duals as large are on rows whose side is 0. */
  @Test
  void roundingInBalancesPrunesNoSolution() throws InterruptedException {
    Row balance = Row.exactly(0);
    Catalogue model =
        new Catalogue(
            List.of(Row.atLeast(2), balance, balance, balance),
            List.of(2, 2),
            false,
            new int[] {1, 1, 1, 1, 0, 1, 0, 1, 1, 1, 1},
            new double[] {
              3,
              -147067402917.0,
              -147067402920.0,
              -2298536616779.0,
              1605891445984.0,
              -839712573721.0,
              839712573721.0,
              4,
              -1271628842067.0,
              143972089454.0,
              4
            },
            new int[][] {
              {1, 0, 0, 0},
              {2, 0, 0, -2},
              {2, 0, 0, -2},
              {1, 0, -3, 3},
              {0, 0, 2, -1},
              {0, 0, -1, 0},
              {1, 0, 1, 0},
              {3, 0, 0, 0},
              {0, -3, -1, 0},
              {3, 1, 0, 0},
              {3, 0, 0, 0}
            },
            Catalogue.Fault.NONE);
    SolveResult result = request(model).upperBound(model.optimum()).solve();
    assertThat(result.status()).isIn(Status.OPTIMAL, Status.FEASIBLE, Status.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource({
    "THROWS, pricer of plug-in catalogue threw java.lang.ArithmeticException: out of ink",
    "OVERSTATES_BOUND, pricer of plug-in catalogue stated that no reduced cost is below",
    "STATES_NO_BOUND, pricer of plug-in catalogue found no",
    "IGNORES_RESTRICTIONS, which a restriction rules out",
    "NEVER_BRANCHES, branching of plug-in catalogue proposed no new branch",
    "REFUSES_ALL, verifier of plug-in catalogue does not give"
  })
  void aFaultyPluginFailsByNameAndProvesNothing(Catalogue.Fault fault, String message)
      throws InterruptedException {
    SolveResult result = request(Catalogue.random(BRANCHING).with(fault)).solve();
    assertThat(result.failure()).contains(message);
    assertThat(result.status()).isIn(Status.UNKNOWN, Status.FEASIBLE);
  }

  @Test
  void aBoundInPhaseOneIsHeldAgainstTheMastersColumns() throws InterruptedException {
    List<String> failures = new ArrayList<>();
    for (int seed = 0; seed < 40; seed++) {
      Catalogue faulty = Catalogue.random(seed).with(Catalogue.Fault.CHARGES_IN_PHASE_ONE);
      failures.add(String.valueOf(request(faulty).solve().failure()));
    }
    assertThat(failures).anyMatch(failure -> failure.contains("stated in phase one"));
  }

  @Test
  void aNodeOrderThatThrowsIsNamed() throws InterruptedException {
    Plugin faulty =
        new Plugin() {
          @Override
          public String name() {
            return "odd";
          }

          @Override
          public Map<String, NodeOrder> nodeOrders() {
            return Map.of("shallow", (bound, depth) -> Math.floorDiv(1, 1 - depth));
          }
        };
    NodeOrder order = new Plugins(List.of(faulty)).nodeOrder("shallow");
    SolveResult result = request(Catalogue.random(BRANCHING)).order(order).solve();
    assertThat(result.failure()).contains("The node order of plug-in odd threw");
    assertThat(result.lowerBound()).isLessThanOrEqualTo(Catalogue.random(BRANCHING).optimum());
  }

  @Test
  void resumesNodeByNode(@TempDir Path folder) throws InterruptedException {
    Catalogue model = Catalogue.random(BRANCHING);
    SolveResult result;
    int runs = 0;
    do {
      result = request(model).limits(null, 0, ++runs).checkpoint(folder).solve();
    } while (result.ending() == SolveResult.Ending.NODE_LIMIT);
    assertThat(runs).isGreaterThan(3);
    assertThat(result.resumed()).isTrue();
    assertRight(result, model, "resumed");
  }

  /**
   * The sample must never be written afresh. It has no solution yet, so its nodes hold the optimum.
   */
  @Test
  void resumesAStoredCheckpoint(@TempDir Path folder) throws IOException, InterruptedException {
    Path stored = Path.of("src/test/resources/org/wolfepack/coordinator/plug-in-1");
    for (String name : stored.toFile().list())
      Files.copy(stored.resolve(name), folder.resolve(name));
    SolveResult result = request(Catalogue.random(BRANCHING)).checkpoint(folder).solve();
    assertThat(result.resumed()).isTrue();
    assertRight(result, Catalogue.random(BRANCHING), "stored");
  }

  @Test
  void refusesTheCheckpointOfAnotherInstance(@TempDir Path folder) throws InterruptedException {
    request(Catalogue.random(BRANCHING)).limits(null, 0, 1).checkpoint(folder).solve();
    assertThatThrownBy(request(Catalogue.random(BRANCHING + 1)).checkpoint(folder)::solve)
        .hasMessageContaining("another instance");
  }
}
