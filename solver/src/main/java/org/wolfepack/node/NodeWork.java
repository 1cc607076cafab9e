package org.wolfepack.node;

import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.GenerationWork;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Technique;

/**
 * What a node has spent, in the steps that pricing counts, and what its next exact pricing will
 * take.
 */
final class NodeWork {
  private static final long MOST_COARSE_EFFORT = 200_000_000;

  /** A first exact pricing takes about so much for each vertex and squared length of a route. */
  private static final long FIRST_WORK = 600;

  private final RoutingContext compute;
  private final GenerationWork generation;
  private final Node.WorkHistory inherited;
  private long other;

  /** That of an exact pricing outside column generation. */
  private long foreseen;

  NodeWork(RoutingContext compute, GenerationWork generation, Node.WorkHistory inherited) {
    this.compute = compute;
    this.generation = generation;
    this.inherited = inherited;
  }

  /** The work of this node alone. */
  long own() {
    return generation.total() + other;
  }

  /** How long its own thread has taken over that, in steps. */
  long span() {
    return generation.span() + other;
  }

  long withAncestors() {
    return inherited.spentWork() + own();
  }

  /** The work of the latest exact pricing; 0 before the first. */
  long ofPricing() {
    long latest = generation.exactWork();
    return latest > 0 ? latest : inherited.pricingWork();
  }

  /** See {@link GenerationWork#runsSinceExact}. */
  int runsSinceExact() {
    return generation.runsSinceExact();
  }

  /** Whether exact pricing is long, or has not been tried. */
  boolean pricingIsDear() {
    return ofPricing() == 0 || ofPricing() > compute.settings().work(RoutingTunables.DEAR_WORK);
  }

  /** Work that nobody waits for has its overheads, which a short search does not repay. */
  boolean maySpeculate() {
    return compute.settings().uses(Technique.SPECULATION)
        && withAncestors() >= compute.settings().work(RoutingTunables.SPECULATION_WORK);
  }

  /** Takes the work of an exact pricing as a guess at the first in column generation. */
  void foresee(long work) {
    foreseen = work;
  }

  /** Counts work that was done for the node outside column generation. */
  void charge(long work) {
    other += work;
  }

  /** Before the first exact pricing, a guess from the length of routes. */
  long expectedOfPricing() {
    if (ofPricing() > 0) return ofPricing();
    if (foreseen > 0) return foreseen;
    Instance instance = compute.instance();
    long stops = instance.customers() / Math.max(1, instance.minRoutes());
    return FIRST_WORK * stops * stops * instance.size();
  }

  /** For an exact pricing that may take at most so much. */
  WorkLimit limit(long most) {
    return new WorkLimit(
        compute.settings().count(RoutingTunables.MAX_LABELS),
        most,
        expectedOfPricing(),
        generation.exactByRow());
  }

  /** What tables that bound pricing are laid out for. */
  long coarseEffort() {
    return Math.min(own() / 2, MOST_COARSE_EFFORT);
  }
}
