package org.wolfepack.pricing.labelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Duals;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.ReducedCosts;
import org.wolfepack.pricing.Resource;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.problem.Instance;

/**
 * The graphs, levels and guides of one vehicle type at some duals. Several labellings may use them.
 */
public final class LabellingSetup {
  /**
   * Levels are split once more for so much work, and for so much for each arc, since each level
   * visits all arcs.
   */
  private static final long WORK_PER_REFINEMENT = 6_000_000;

  private static final long WORK_PER_ARC = 100;

  /** Where legs take of the resource, few steps are shorter than a level. */
  private static final long WORK_WITH_LEGS = 30_000_000;

  /** Levels cost little where there are few arcs. */
  private static final int SMALL_DAY_REFINEMENT = 3;

  /**
   * The last pricing's work includes its guides', which would buy as fine ones for ever. So a climb
   * starts as for one part in so many of it.
   */
  private static final int CLIMBING_START = 4;

  final RoutingContext compute;
  final LockStep lockStep;
  final LabellingStage stage;
  final ResourceBuckets levels;

  /** Forward and then backward. With symmetric costs and arcs the first serves for both. */
  final List<LabellingGraph> graphs;

  /** By graph, or none. */
  final List<Guide> guides = new ArrayList<>();

  private final WorkLimit effort;

  public LabellingSetup(
      RoutingContext compute,
      LockStep lockStep,
      Duals duals,
      NgSets ng,
      LabellingGraph.Reach reach,
      LabellingStage stage,
      WorkLimit effort) {
    this.compute = compute;
    this.lockStep = lockStep;
    this.stage = stage;
    this.effort = effort;
    Instance instance = compute.instance();
    Resource main = Resource.ofLevels(instance, ng.ignoresSides());
    boolean directed = reach.arcs().isDirected(instance);
    levels =
        new ResourceBuckets(
            main.capacity(),
            Math.min(compute.settings().count(RoutingTunables.LEVELS), 1 + instance.size() / 3)
                * refinement(main),
            directed);
    ReducedCosts reduced = new ReducedCosts(instance, duals);
    LabellingGraph forward = new LabellingGraph(compute, main, reduced, ng, reach, false);
    graphs =
        directed
            ? List.of(forward, new LabellingGraph(compute, main, reduced, ng, reach, true))
            : List.of(forward);
  }

  /** A heavy labelling gains from narrow levels, within which fewer labels are wasted. */
  private int refinement(Resource main) {
    Instance instance = compute.instance();
    boolean isSmallDay = NgSets.isSmallDay(instance);
    long each =
        main.hasLegs() || isSmallDay
            ? WORK_WITH_LEGS
            : Math.max(WORK_PER_REFINEMENT, WORK_PER_ARC * instance.size() * instance.size());
    int least = isSmallDay && stage.isExact() ? SMALL_DAY_REFINEMENT : 1;
    return Math.max(least, 1 + (int) Math.min(3, expectedWork() / each));
  }

  private long expectedWork() {
    return stage.isExact() ? effort.expectedWork() : 0;
  }

  /**
   * Runs a labelling for routes below a threshold, with the guides that pay. Its work is hard to
   * foresee, so on a small day it begins again with finer guides once it has taken more than those
   * would.
   *
   * @param whole has all vehicle types
   */
  public <T> T guided(Instance whole, double threshold, Supplier<T> labelling) {

    if (whole.dependsOnLoadAndCostAlone() || !stage.isGuided()) return labelling.get();
    LabellingGraph forward = graphs.get(0);
    boolean climbs = stage.isExact() && NgSets.isSmallDay(whole) && !lockStep.isDivided();
    long expected = effort.expectedWork() / (NgSets.isSmallDay(whole) ? CLIMBING_START : 1);
    int rung =
        Guides.pay(forward, effort, compute.settings())
            ? Guides.rungFor(forward, expected)
            : Guides.NONE;
    while (true) {
      if (rung != Guides.NONE) makeGuides(threshold, rung);
      int finer = Guides.finer(forward, rung);
      if (!climbs || finer == rung) return labelling.get();
      double patience =
          compute.settings().real(RoutingTunables.GUIDES_FROM)
              * (double) Guides.work(forward, finer);
      Optional<T> done = lockStep.within((long) patience, labelling);
      if (done.isPresent()) return done.get();
      rung = finer;
    }
  }

  private void makeGuides(double threshold, int rung) {
    guides.clear();
    lockStep.alike(
        () -> {
          Guides made =
              new Guides(
                  graphs.get(0),
                  graphs.get(graphs.size() - 1),
                  threshold,
                  rung,
                  work -> lockStep.spend(0, work));
          for (LabellingGraph graph : graphs) guides.add(made.of(graph));
        });
  }
}
