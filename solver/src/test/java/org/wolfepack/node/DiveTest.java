package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.master.LabellingPricer;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.Pricer;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.settings.Settings;

class DiveTest {
  /** A lone customer's route drives its depot edge twice, so a limit of one lets half of it in. */
  @Test
  void forcesNoRouteThatABranchForbids() {
    double[] costs = {0, 1, 9, 9, 1, 0, 9, 9, 9, 9, 0, 1, 9, 9, 1, 0};
    Instance instance =
        new Instance(
            "lone",
            List.of("0", "1", "2", "3"),
            costs,
            new Demands(new long[] {0, 1, 1, 1}, 3, 0),
            Fleet.free("test"),
            null,
            null);
    MasterState master =
        MasterState.initial(instance)
            .restarted(
                List.of(EdgeBound.atMost(0, 1, 1)),
                List.of(new int[] {1}, new int[] {2, 3}, new int[] {2, 1, 3}));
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
    ComputeContext compute =
        new ComputeContext(instance, Settings.DEFAULTS, ThreadTeam.SOLO, Stop.NEVER);
    JobRunner runner = new LocalJobRunner(compute);
    Incumbent incumbent = new Incumbent(instance, Double.POSITIVE_INFINITY, solution -> {});
    NodeProof proof =
        new NodeProof(
            instance,
            node,
            incumbent,
            bound -> {},
            new ProofLog(instance, new DurationSeparator(instance), null));
    Pricer pricer =
        new LabellingPricer(
            compute, runner, ng, FleetArcs.of(instance, ArcSet.COMPLETE), WorkLimit.UNLIMITED);

    try (Master lp = new Master(compute, master)) {
      lp.solve();
      assertThat(lp.solution().routes().get(0).stops()).containsExactly(1);

      long work = new Dive(compute, proof, lp, pricer).run(new SplittableRandom(1), 0);

      assertThat(work).isPositive();
    }
  }
}
