package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wolfepack.cuts.EdgeBound;
import org.wolfepack.edges.EdgeFormulation;
import org.wolfepack.master.LabellingPricer;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.Pricer;
import org.wolfepack.parallel.Crew;
import org.wolfepack.parallel.LocalCrew;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Team;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.Effort;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Statistics;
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
    Node node = new Node(0, 1, master, ng, ArcSet.COMPLETE, null, Node.Pace.START, null);
    Workplace workplace = new Workplace(instance, Settings.DEFAULTS, Team.SOLO, Stop.NEVER);
    Crew crew = new LocalCrew(workplace);
    Incumbent incumbent = new Incumbent(instance, Double.POSITIVE_INFINITY, solution -> {});
    Statistics statistics = new Statistics();
    NodeContext context = new NodeContext(crew, Stop.NEVER, bound -> {});
    Primal primal = new Primal(workplace, incumbent, statistics);
    Pricer pricer = new LabellingPricer(workplace, crew, ng, ArcSet.COMPLETE, Effort.UNLIMITED);

    try (NodeState state =
        new NodeState(
            node,
            workplace,
            context,
            incumbent,
            statistics,
            primal,
            new EdgeRace(
                workplace, new EdgeFormulation(incumbent, statistics, null, null), primal))) {
      state.master.solve();
      assertThat(state.master.solution().routes().get(0).stops()).containsExactly(1);

      long work = new Dive(state, state.master, pricer).run(new SplittableRandom(1), 0);

      assertThat(work).isPositive();
    }
  }
}
