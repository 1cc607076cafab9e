package org.wolfepack.pricing;

import java.util.List;
import org.wolfepack.parallel.Team;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;

/**
 * A forward and a backward labelling up to half load. With symmetric costs and arcs they are one.
 */
final class Bidirectional {
  private static final long WORK_PER_REFINEMENT = 30_000_000;

  final Levels levels;
  final Labelling forward;
  final Labelling backward;
  private final Team team;

  Bidirectional(
      Workplace workplace,
      LockStep lockStep,
      Duals duals,
      NgSets ng,
      Network.Reach reach,
      Stage stage,
      Effort effort) {
    Instance instance = workplace.instance();
    team = workplace.team();
    // Between processes every step costs a round trip, so there the levels are few and wide.
    // Otherwise a heavy labelling gains from narrow levels, within which fewer labels are wasted.
    Settings settings = workplace.settings();
    int refinement = 1 + (int) Math.min(3, effort.expectedWork() / WORK_PER_REFINEMENT);
    Resource main = Resource.main(instance);
    levels =
        new Levels(
            main.capacity(),
            lockStep.isDivided()
                ? settings.count(EngineTunables.REMOTE_LEVELS) * refinement
                : Math.min(settings.count(EngineTunables.LEVELS), 1 + instance.size() / 3)
                    * refinement);

    ReducedCosts reduced = new ReducedCosts(instance, duals);
    forward =
        new Labelling(
            new Network(workplace, main, reduced, ng, reach, false), levels, lockStep, stage);
    backward =
        !reach.arcs().isDirected(instance)
            ? forward
            : new Labelling(
                new Network(workplace, main, reduced, ng, reach, true), levels, lockStep, stage);
    directions().forEach(Labelling::firstHalf);
  }

  List<Labelling> directions() {
    return forward == backward ? List.of(forward) : List.of(forward, backward);
  }

  Labelling opposite(Labelling labelling) {
    return labelling == forward ? backward : forward;
  }

  Completions shelve(Labelling labelling, long maxLoad) {
    return new Completions(labelling.labels, maxLoad, levels, labelling.network.cuts, team);
  }

  /** How the opposite direction's first half prunes the second half of {@code labelling}. */
  Labelling.Pruning pruning(Labelling labelling, double threshold) {
    Labelling opposite = opposite(labelling);
    Completions completions = shelve(opposite, levels.half);
    return new Labelling.Pruning(
        completions, completions.bounds(opposite.network, team), threshold);
  }
}
