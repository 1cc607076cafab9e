package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.master.Precision;
import org.wolfepack.master.Relaxation;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.truth.OddInstances;
import org.wolfepack.truth.RichCase;
import org.wolfepack.truth.RichOptimum;
import org.wolfepack.truth.SubsetOptimum;

/** The beam search alone, from the root's first relaxation. No other heuristic has run. */
class BeamHeuristicTest {
  private static final long AMPLE_WORK = 10_000_000_000L;

  @Test
  void findsMostOptimaOfEveryKind() {
    int solvable = 0;
    int found = 0;
    for (int seed = 0; seed < 120; seed++) {
      RichCase given = new RichCase(seed, 5, 8);
      Instance instance = seed % 2 == 0 ? OddInstances.of(seed, 7, 11) : given.instance();
      Solution optimum =
          (seed % 2 == 0 ? SubsetOptimum.of(instance) : RichOptimum.of(given, instance))
              .orElse(null);
      if (optimum == null) continue;
      solvable++;
      Solution best = search(instance, AMPLE_WORK);
      if (best != null && best.cost() <= optimum.cost() * (1 + 1e-9)) found++;
    }
    assertThat(found).isGreaterThan(solvable * 3 / 4);
  }

  @Test
  void aShortSolvePaysNothingForIt() {
    Instance instance = OddInstances.of(2, 7, 11);
    assertThat(search(instance, AMPLE_WORK)).isNotNull();
    assertThat(search(instance, 10_000_000)).isNull();
  }

  /** Each visit, after so much more work, lists routes up to a higher reduced cost. */
  private static @Nullable Solution search(Instance instance, long work) {
    RoutingContext compute =
        new RoutingContext(instance, Settings.DEFAULTS, ThreadTeam.SOLO, Stop.NEVER);
    Statistics statistics = new Statistics();
    RouteIncumbent incumbent =
        new RouteIncumbent(instance, Double.POSITIVE_INFINITY, solution -> {});
    Node root = (Node) new BranchCutAndPrice(null).root(instance, Settings.DEFAULTS);
    ProofLog log = new ProofLog(instance, new DurationSeparator(instance), null);
    NodeProof proof = new NodeProof(instance, root, incumbent, bound -> {}, log);
    BeamHeuristic beam =
        new BeamHeuristic(new PrimalHeuristics(compute, incumbent, statistics), statistics);
    try (NodeRelaxation lp =
        new NodeRelaxation(compute, new LocalJobRunner(compute), statistics, proof.audit(), root)) {
      Relaxation solved =
          lp.converge((bound, duals) -> false, Precision.FULL, Long.MAX_VALUE, () -> false);
      for (int visit = 0; visit < 8; visit++) {
        beam.earn(work);
        beam.visit(compute, null, proof, lp, solved);
      }
    }
    return incumbent.best();
  }
}
