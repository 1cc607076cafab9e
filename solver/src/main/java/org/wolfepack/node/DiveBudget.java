package org.wolfepack.node;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.Pricer;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/** Gives dives a share of the work that the nodes of one process take. Thread-safe. */
final class DiveBudget {
  private static final double SHARE = 0.1;
  private static final int MOST_AT_ONE_NODE = 3;
  private static final double NOISE = 0.5;

  private final AtomicLong credit = new AtomicLong();

  /** Dives from a node that is about to branch, as far as the share allows. */
  void visit(ComputeContext compute, NodeProof proof, NodeRelaxation lp, Statistics statistics) {
    if (credit.addAndGet((long) (SHARE * lp.work())) <= 0) return;
    long start = System.nanoTime();
    MasterState state = lp.masterState();
    Pricer pricer = lp.estimatingPricer();
    SplittableRandom random = new SplittableRandom(compute.settings().seed());
    for (int dive = 0; dive < MOST_AT_ONE_NODE && credit.get() > 0 && !proof.isClosed(); dive++) {
      try (Master copy = new Master(compute, state)) {
        credit.addAndGet(
            -new Dive(compute, proof, copy, pricer).run(random, dive == 0 ? 0 : NOISE));
      }
    }
    statistics.charge(Phase.HEURISTIC, System.nanoTime() - start);
  }
}
