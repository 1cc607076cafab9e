package org.wolfepack.formulation;

import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;

/** A branching decision on how often routes enter a set of customers. */
public record EntryBound(int[] customers, double lower, double upper)
    implements BranchRow, EntryRow {
  /** Every route enters the set of all customers once. */
  public static EntryBound onRoutes(Instance instance, int least, int most) {
    return new EntryBound(IntStream.range(1, instance.size()).toArray(), least, most);
  }

  @Override
  public List<int[]> sets() {
    return List.of(customers);
  }

  @Override
  public void state(Instance instance, ProofText text) {
    text.word("entries").set(customers);
  }
}
