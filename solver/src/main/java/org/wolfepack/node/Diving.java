package org.wolfepack.node;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.Pricer;
import org.wolfepack.search.Phase;

/** Gives dives a share of the work that the nodes of one process take. Thread-safe. */
final class Diving {
  private static final double SHARE = 0.1;
  private static final int MOST_AT_ONE_NODE = 3;
  private static final double NOISE = 0.5;

  private final AtomicLong credit = new AtomicLong();

  /** Dives from a node that is about to branch, as far as the share allows. */
  void visit(NodeState node, Supplier<Pricer> pricers) {
    if (credit.addAndGet((long) (SHARE * node.columnGeneration.work())) <= 0) return;
    long start = System.nanoTime();
    MasterState state = node.master.state();
    Pricer pricer = pricers.get();
    SplittableRandom random = new SplittableRandom(node.settings.seed());
    for (int dive = 0; dive < MOST_AT_ONE_NODE && credit.get() > 0 && !node.isClosed(); dive++) {
      try (Master copy = new Master(node.workplace, state)) {
        credit.addAndGet(-new Dive(node, copy, pricer).run(random, dive == 0 ? 0 : NOISE));
      }
    }
    node.statistics.charge(Phase.HEURISTIC, System.nanoTime() - start);
  }
}
