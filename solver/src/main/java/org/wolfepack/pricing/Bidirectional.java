package org.wolfepack.pricing;

import java.util.List;
import org.wolfepack.parallel.Team;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.EngineTunables;

/** A forward and a backward labelling up to half load. With symmetric costs they are one. */
final class Bidirectional {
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
      Stage stage) {
    Instance instance = workplace.instance();
    team = workplace.team();
    // Between processes every step costs a round trip, so there the levels are few and wide.
    levels =
        new Levels(
            instance,
            workplace
                .settings()
                .count(
                    lockStep.isDivided() ? EngineTunables.REMOTE_LEVELS : EngineTunables.LEVELS));
    ReducedCosts reduced = new ReducedCosts(instance, duals);
    forward =
        new Labelling(new Network(workplace, reduced, ng, reach, false), levels, lockStep, stage);
    backward =
        instance.isSymmetric()
            ? forward
            : new Labelling(
                new Network(workplace, reduced, ng, reach, true), levels, lockStep, stage);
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
