package org.wolfepack.pricing.labelling;

import java.util.List;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Duals;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.ReducedCosts;
import org.wolfepack.pricing.Resource;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Settings;

/**
 * A forward and a backward labelling up to half load. With symmetric costs and arcs they are one.
 */
public final class Bidirectional {
  private static final long WORK_PER_REFINEMENT = 30_000_000;

  public final ResourceBuckets levels;
  public final Labelling forward;
  public final Labelling backward;
  private final ThreadTeam team;
  private final SharedLabelling run;

  /**
   * Labels the first half.
   *
   * @param threshold only routes of a lower reduced cost are wanted
   * @param mayGuide whether {@link Guides} may drop the paths that lead to no such route
   */
  public Bidirectional(
      RoutingContext compute,
      LockStep lockStep,
      Duals duals,
      NgSets ng,
      LabellingGraph.Reach reach,
      LabellingStage stage,
      WorkLimit effort,
      double threshold,
      boolean mayGuide) {
    Instance instance = compute.instance();
    team = compute.team();
    // A heavy labelling gains from narrow levels, within which fewer labels are wasted.
    Settings settings = compute.settings();
    long expected = stage.isExact() ? effort.expectedWork() : 0;
    int refinement = 1 + (int) Math.min(3, expected / WORK_PER_REFINEMENT);
    Resource main = Resource.main(instance);
    levels =
        new ResourceBuckets(
            main.capacity(),
            Math.min(settings.count(RoutingTunables.LEVELS), 1 + instance.size() / 3) * refinement);

    ReducedCosts reduced = new ReducedCosts(instance, duals);
    forward =
        new Labelling(
            new LabellingGraph(compute, main, reduced, ng, reach, false), levels, lockStep, stage);
    backward =
        !reach.arcs().isDirected(instance)
            ? forward
            : new Labelling(
                new LabellingGraph(compute, main, reduced, ng, reach, true),
                levels,
                lockStep,
                stage);
    if (mayGuide
        && stage.isGuided()
        && Guides.pay(forward.graph, effort, settings)) {
      lockStep.alike(
          () -> {
            Guides guides =
                new Guides(
                    forward.graph,
                    backward.graph,
                    threshold,
                    effort.expectedWork(),
                    work -> lockStep.spend(0, work));
            for (Labelling direction : directions()) direction.guide = guides.of(direction.graph);
          });
    }
    run = new SharedLabelling(directions(), levels, lockStep, settings, expected);
    run.fill(0, levels.firstHalf);
  }

  /** Makes all heavier labels that may be part of a route below the threshold. */
  public void secondHalf(double threshold) {
    for (Labelling labelling : directions()) labelling.prune(pruning(labelling, threshold, false));
    run.fill(levels.firstHalf, levels.count);
  }

  private List<Labelling> directions() {
    return forward == backward ? List.of(forward) : List.of(forward, backward);
  }

  public Labelling opposite(Labelling labelling) {
    return labelling == forward ? backward : forward;
  }

  public Completions arrange(Labelling labelling, long maxLoad) {
    return new Completions(labelling.labels, maxLoad, levels, labelling.graph.cuts, team);
  }

  /** Whether a route's two directions have the same labels and the same loads. */
  public boolean isMirrored() {
    return forward == backward && !forward.graph.main.hasLegs();
  }

  /** How the opposite direction's first half prunes the second half of {@code labelling}. */
  Labelling.Pruning pruning(Labelling labelling, double threshold, boolean oneWay) {
    Labelling opposite = opposite(labelling);
    Completions completions = arrange(opposite, levels.half);
    return new Labelling.Pruning(
        completions, completions.bounds(opposite.graph, team), threshold, oneWay);
  }
}
