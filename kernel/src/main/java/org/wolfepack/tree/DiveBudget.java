package org.wolfepack.tree;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/** Gives dives a share of the work that the nodes of one process take. Thread-safe. */
public final class DiveBudget {
  private static final int MOST_AT_ONE_NODE = 3;
  private static final double NOISE = 0.5;

  private final double share;
  private final Statistics statistics;
  private final AtomicLong credit = new AtomicLong();

  public DiveBudget(double share, Statistics statistics) {
    this.share = share;
    this.statistics = statistics;
  }

  /** Dives from a node that has taken this work and is about to branch, as the share allows. */
  public void visit(ComputeContext compute, long work, Supplier<Dive.Start> node) {
    if (credit.addAndGet((long) (share * (double) work)) <= 0) return;
    long began = Clock.nanos();
    Dive.Start start = node.get();
    SplittableRandom random = new SplittableRandom(compute.settings().seed());
    for (int dive = 0; dive < MOST_AT_ONE_NODE; dive++) {
      if (credit.get() <= 0 || start.bound().isClosed()) break;
      credit.addAndGet(-Dive.run(compute, start, random, dive == 0 ? 0 : NOISE));
    }
    statistics.charge(Phase.HEURISTIC, Clock.nanos() - began);
  }
}
