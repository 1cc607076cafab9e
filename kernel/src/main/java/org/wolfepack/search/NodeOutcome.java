package org.wolfepack.search;

import java.util.List;

/**
 * What solving a node proved.
 *
 * @param bound the node's final bound, not rounded up; infinite if it holds no wanted solution
 * @param children what is left to search, most promising first; empty if the node is closed
 * @param early whether it was split to fill free threads, so that its children repeat each other
 */
public record NodeOutcome(double bound, List<Subproblem> children, boolean early) {
  public NodeOutcome(double bound, List<Subproblem> children) {
    this(bound, children, false);
  }

  public static NodeOutcome closed(double bound) {
    return new NodeOutcome(bound, List.of());
  }
}
