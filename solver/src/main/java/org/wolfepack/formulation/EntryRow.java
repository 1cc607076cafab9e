package org.wolfepack.formulation;

import java.util.List;
import org.wolfepack.numeric.Bits;
import org.wolfepack.problem.Instance;

/** A row on how often routes enter some sets of customers, added up over the sets. */
public interface EntryRow extends ArcRow {
  List<int[]> sets();

  @Override
  default Weights weights(Instance instance) {
    long[][] sets =
        sets().stream().map(set -> Bits.of(set, instance.size())).toArray(long[][]::new);
    return (from, to) -> {
      long entered = 0;
      for (long[] set : sets) entered += (set[to >>> 6] >>> to) & ~(set[from >>> 6] >>> from) & 1;
      return (double) entered;
    };
  }
}
