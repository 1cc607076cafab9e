package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.StagedPricer;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.plugin.Column;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.settings.Settings;
import org.wolfepack.tree.Dive;

class DiveTest {
  /** A lone customer's route drives its depot edge twice, so a limit of one lets half of it in. */
  @Test
  void forcesNoRouteThatABranchForbids() {
    double[] costs = {0, 1, 9, 9, 1, 0, 9, 9, 9, 9, 0, 1, 9, 9, 1, 0};
    Instance instance =
        Instance.cvrp(
            "lone",
            List.of("0", "1", "2", "3"),
            costs,
            new Demands(new long[] {0, 1, 1, 1}, 3, 0),
            Fleet.free("test"),
            null,
            null);
    MasterState master =
        new Routing(instance)
            .firstMaster()
            .restarted(
                List.of(EdgeBound.atMost(0, 1, 1)),
                List.of(Column.of(1), Column.of(2, 3), Column.of(2, 1, 3)));
    NgSets ng = NgSets.nearest(instance, 3);
    Node node =
        new Node(
            0,
            1,
            master,
            new PricingSubproblem(ng, FleetArcs.of(instance, ArcSet.COMPLETE), null),
            Node.WorkHistory.START,
            null,
            ProofRecord.WHOLE);
    RoutingContext compute =
        new RoutingContext(instance, Settings.DEFAULTS, ThreadTeam.SOLO, Stop.NEVER);
    RouteIncumbent incumbent =
        new RouteIncumbent(instance, Double.POSITIVE_INFINITY, solution -> {});
    NodeProof proof =
        new NodeProof(
            instance,
            node,
            incumbent,
            bound -> {},
            new ProofLog(instance, new DurationSeparator(instance), null));
    StagedPricer pricer =
        new LabellingPricer(
            compute,
            new PricingSubproblem(ng, FleetArcs.of(instance, ArcSet.COMPLETE), null),
            WorkLimit.UNLIMITED,
            null);

    try (Master lp = new Master(compute, master)) {
      lp.solve();
      assertThat(lp.solution().columns().get(0).items()).containsExactly(1);

      Dive.Start start =
          new Dive.Start(lp.state(), pricer, 3, proof.nodeBound(), proof::offerIfWhole);
      long work = Dive.run(compute, start, new SplittableRandom(1), 0);

      assertThat(work).isPositive();
    }
  }
}
