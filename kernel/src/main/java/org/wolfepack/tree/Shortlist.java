package org.wolfepack.tree;

import java.util.List;

/**
 * What a node may branch on. Each list has its most promising candidate first.
 *
 * @param finalists those that always reach the last phase
 * @param unpriceable those that an LP misjudges without new columns, of which the best always do
 * @param others further kinds, each of which gets a share of the probes
 * @param main the kind that gets the rest of them
 * @param effort how much probing pays here, 1 being the usual
 * @param lacksColumns whether pricing would change what an LP probe shows
 */
public record Shortlist<B extends Disjunction>(
    List<B> finalists,
    List<B> unpriceable,
    List<Quota<B>> others,
    List<B> main,
    double effort,
    boolean lacksColumns) {
  /** Candidates that get one in so many of the probes. */
  public record Quota<B>(List<B> candidates, int oneIn) {}

  int size() {
    return finalists.size()
        + unpriceable.size()
        + main.size()
        + others.stream().mapToInt(kind -> kind.candidates.size()).sum();
  }

  public static <B extends Disjunction> Shortlist<B> of(List<B> candidates) {
    return new Shortlist<>(List.of(), List.of(), List.of(), candidates, 1, true);
  }
}
