package org.wolfepack.formulation;

import java.util.List;
import org.wolfepack.problem.Instance;

/**
 * A comb inequality (Grötschel and Padberg, 1979). It holds for any closed walk through every
 * vertex, and so for routes driven one after another.
 *
 * @param sets the handle and then an odd number of teeth; for a set with the depot, its complement
 */
public record CombCut(List<int[]> sets) implements EntryRow {
  @Override
  public double lower() {
    return (3 * (sets.size() - 1) + 1) / 2.0;
  }

  @Override
  public void state(Instance instance, ProofText text) {
    text.word("comb").sets(sets);
  }
}
