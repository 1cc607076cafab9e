package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.problem.Instance;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.settings.KernelTunables;
import org.wolfepack.settings.Technique;
import org.wolfepack.settings.Tunable;

/** Each {@code share} tunable gives workers its own kinds of job, and no others. */
@Timeout(300)
class SharingTest {
  private static final List<Tunable> SWITCHES =
      List.of(
          KernelTunables.SHARE_PROBES,
          RoutingTunables.SHARE_LABELLING,
          RoutingTunables.SHARE_SIDE_WORK,
          RoutingTunables.SHARE_DUALS,
          RoutingTunables.SHARE_SNAPSHOTS);

  static Stream<Arguments> steps() {
    return Stream.of(
        Arguments.of(KernelTunables.SHARE_PROBES, List.of("probe")),
        Arguments.of(RoutingTunables.SHARE_LABELLING, List.of("pricing", "enumeration", "fixing")),
        Arguments.of(RoutingTunables.SHARE_SIDE_WORK, List.of("separation", "partition")),
        Arguments.of(RoutingTunables.SHARE_DUALS, List.of("pricing")),
        Arguments.of(RoutingTunables.SHARE_SNAPSHOTS, List.of("bounding")));
  }

  @ParameterizedTest
  @MethodSource("steps")
  void aStepThatIsOnAloneIsAllThatWorkersDo(Tunable step, List<String> kinds) throws Exception {
    Set<String> seen = new HashSet<>();
    for (int seed = 0; seed < 12; seed++) {
      Instance instance = Problems.random(12, seed);
      // Under PRICING every job that may be sent is, and workers get no nodes.
      Problems.Request request =
          Problems.request(instance)
              .method(new BranchCutAndPrice(null))
              .simulate(4, Parallelism.PRICING)
              .without(Technique.CAPACITY_CUTS, Technique.EDGE_FORMULATION)
              .set(ClusterTunables.LATENCY, 0)
              .set(RoutingTunables.NG_SIZE, 1)
              .set(RoutingTunables.RANK1_CUTS, 1)
              .set(RoutingTunables.SPECULATION_WORK, 0);
      if (seed % 3 == 0) request.without(Technique.ENUMERATION, Technique.RANK1_CUTS);
      if (seed % 3 == 1) request.without(Technique.ENUMERATION);
      if (seed % 3 == 2) request.upperBound(Problems.optimum(instance) + 3);
      for (Tunable each : SWITCHES) request.set(each, each.equals(step) ? 1 : 0);

      SolveResult result = request.solve();

      Problems.assertOptimal(result, instance);
      result.workers().stream()
          .filter(SolveResult.WorkerSummary::remote)
          .forEach(worker -> seen.addAll(worker.tasks().keySet()));
    }
    assertThat(seen).contains(kinds.get(0)).isSubsetOf(kinds);
  }
}
