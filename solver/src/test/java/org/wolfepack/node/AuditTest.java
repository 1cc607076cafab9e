package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.master.MasterState;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Engine;
import org.wolfepack.search.FatalFailure;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

class AuditTest {
  private final Instance instance =
      InstanceReader.read(Path.of("../instances/P-n16-k8.vrp"), ReadOptions.DEFAULTS).instance();
  private final Settings settings = Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC));
  private final Solution optimum =
      PlainSearch.run(instance, settings, 450, null, 1, 1000, new Statistics()).best();
  private final Node root = (Node) new BranchCutAndPrice(optimum).root(instance, settings);
  private final int[] longest =
      optimum.routes().stream()
          .max(Comparator.comparingInt(route -> route.stops().length))
          .orElseThrow()
          .stops();

  @Test
  void isSilentOnASoundSearch() {
    assertThat(
            PlainSearch.run(instance, settings, 460, optimum, 1, 1000, new Statistics())
                .best()
                .cost())
        .isEqualTo(450);
  }

  @Test
  void catchesAnInvalidCut() {
    CapacityCut invalid = new CapacityCut(Arrays.stream(longest).sorted().toArray(), 2);
    assertThatThrownBy(() -> solve(root.master().with(invalid), root.pricing().arcs()))
        .isInstanceOf(FatalFailure.class)
        .hasMessageContaining("a capacity cut");
  }

  @Test
  void catchesTheEffectOfAWronglyRemovedArc() {
    // The instance has two optima, and both drive this edge.
    FleetArcs spoilt = root.pricing().arcs().without(instance, 4, 11);

    assertThatThrownBy(() -> solve(root.master(), spoilt))
        .isInstanceOf(FatalFailure.class)
        .hasMessageContaining("wrongly excludes");
  }

  private void solve(MasterState master, FleetArcs arcs) {
    RoutingContext compute = new RoutingContext(instance, settings, ThreadTeam.SOLO, Stop.NEVER);
    Engine engine =
        new BranchCutAndPrice(optimum)
            .open(
                compute,
                new RouteIncumbent(instance, 450, solution -> {}),
                new Statistics(),
                step -> {});
    engine.solve(
        new Node(0, 0, master, root.pricing().with(arcs), root.history(), optimum, root.region()),
        new NodeContext(new LocalJobRunner(compute), Stop.NEVER, bound -> {}));
  }
}
