package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.checker.CertificateChecker;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.store.OpenNodes;
import org.wolfepack.coordinator.tree.SearchTree;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.problem.Instance;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.search.ProofJournal;
import org.wolfepack.settings.Technique;

/** Brute force and the checker against a cluster that divides all it can, while things go wrong. */
class DividedExactnessTest {
  /** Raise with -Dwolfepack.rounds=N for a longer hunt. */
  private static final int CASES =
      20 * Integer.getInteger("wolfepack.rounds", Boolean.getBoolean("wolfepack.slow") ? 8 : 1);

  @TempDir Path folder;

  @Test
  void noDelayOrLossChangesAnOptimumOrSpoilsItsCertificate() throws Exception {
    Set<String> sent = new HashSet<>();
    int lostPieces = 0;
    int lostWorkers = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Instance instance = Problems.random(9 + seed % 4, seed);
      SolveRequest asked = request(instance, seed).certificate(folder.resolve("proof")).build();
      SolveRequest request = asked.with(asked.settings().certified(), asked.limits());
      try (ProofJournal journal = Certifying.journal(request);
          SearchTree tree =
              new SearchTree(request, new OpenNodes(null, NodeOrder.BEST_BOUND, 0, folder))) {
        tree.recordIn(journal);
        SolveResult result;
        try (ThreadedCluster cluster = new ThreadedCluster(request, tree, seed, seed % 60 == 0)) {
          result = Certifying.write(request, cluster.run(), tree.cutoff(), journal);
          if (cluster.hasLostAPiece()) lostPieces++;
        }
        Problems.assertOptimal(result, instance);
        assertThat(
                CertificateChecker.check(instance, request.certificate(), 1, share -> {}).status())
            .as("seed %d", seed)
            .isEqualTo("optimal");
        lostWorkers += result.workers().size() - 5;
        result.workers().stream()
            .filter(SolveResult.WorkerSummary::remote)
            .forEach(worker -> sent.addAll(worker.tasks().keySet()));
      }
    }
    assertThat(sent).contains("node", "pricing", "enumeration", "separation", "bounding");
    assertThat(lostPieces).isPositive();
    assertThat(lostWorkers).isPositive();
  }

  /** Under {@code PRICING} every job is sent, however small. Weak rounds keep a node open. */
  private static Problems.Request request(Instance instance, int seed) {
    Problems.Request request =
        Problems.request(instance)
            .method(new BranchCutAndPrice(null))
            .threads(seed / 3 % 2)
            .listen(0, 4, seed % 3 == 2 ? Parallelism.AUTO : Parallelism.PRICING, null)
            .without(Technique.CAPACITY_CUTS)
            .set(RoutingTunables.EDGE_EFFORT, seed % 7 == 6 ? 100 : 0)
            .set(RoutingTunables.EXCHANGE_WORK, 0)
            .set(RoutingTunables.SPECULATION_WORK, seed % 4 == 0 ? 1e6 : 0)
            .set(RoutingTunables.NG_SIZE, 1 + seed % 3)
            .set(RoutingTunables.RANK1_CUTS, 2);
    // With a cutoff, the root fixes arcs and enumerates.
    if (seed % 2 == 1) request.upperBound(Problems.optimum(instance) + seed % 7);
    return seed % 5 == 0 ? request.without(Technique.ENUMERATION, Technique.RANK1_CUTS) : request;
  }
}
