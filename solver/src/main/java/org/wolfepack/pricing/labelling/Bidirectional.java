package org.wolfepack.pricing.labelling;

import java.util.List;
import org.wolfepack.parallel.ThreadTeam;

/**
 * A forward and a backward labelling, each up to the load at which they meet, which is called its
 * <em>half</em>. With symmetric costs and arcs they are one, and that is half of the capacity.
 */
public final class Bidirectional {

  public final ResourceBuckets levels;
  public final Labelling forward;
  public final Labelling backward;
  private final ThreadTeam team;
  private final SharedLabelling run;

  /**
   * Labels the first half. Guides may drop paths that lead to no route below the {@code threshold}.
   */
  public Bidirectional(LabellingSetup setup, double threshold) {
    team = setup.compute.team();
    levels = setup.levels;
    forward = new Labelling(setup, 0, threshold);
    backward = setup.graphs.size() == 1 ? forward : new Labelling(setup, 1, threshold);

    run = new SharedLabelling(directions(), levels, setup.lockStep, setup.compute.settings());
    run.fillUntilTheyMeet();
  }

  /** Makes all heavier labels that may be part of a route below the threshold. */
  public void secondHalf(double threshold) {
    for (Labelling labelling : directions()) labelling.prune(pruning(labelling, threshold, false));
    run.fillTheRest();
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
    Completions completions = arrange(opposite, opposite.half());
    return new Labelling.Pruning(
        completions, completions.bounds(opposite.graph, team), threshold, oneWay);
  }
}
