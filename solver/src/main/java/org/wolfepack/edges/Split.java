package org.wolfepack.edges;

import org.wolfepack.cuts.FlowBound;
import org.wolfepack.branching.Branch;
import org.wolfepack.cuts.ArcRow;
import org.wolfepack.cuts.EntryBound;

/** The rows of two children, which together hold every solution of their parent. */
record Split(ArcRow down, ArcRow up) {
  static Split of(Branch branch) {
    return new Split(branch.bound(false), branch.bound(true));
  }

  static Split onEntries(int[] customers, double entries) {
    int floor = (int) entries;
    return new Split(
        new EntryBound(customers, Double.NEGATIVE_INFINITY, floor),
        new EntryBound(customers, floor + 1, Double.POSITIVE_INFINITY));
  }

  static Split onFlow(int[] one, int[] other, double flow) {
    int floor = (int) flow;
    return new Split(
        new FlowBound(one, other, Double.NEGATIVE_INFINITY, floor),
        new FlowBound(one, other, floor + 1, Double.POSITIVE_INFINITY));
  }
}
