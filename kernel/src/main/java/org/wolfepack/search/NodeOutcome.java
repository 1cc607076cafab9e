package org.wolfepack.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What solving a node proved.
 *
 * @param bound the node's final bound, not rounded up; infinite if it holds no wanted solution
 * @param children what is left to search, most promising first; empty if the node is closed
 * @param early whether it was split to fill free threads, so that its children repeat each other
 * @param master the last one of a root that has had any; otherwise null
 */
public record NodeOutcome(
    double bound, List<Subproblem> children, boolean early, @Nullable NodeProgram master) {
  public NodeOutcome(double bound, List<Subproblem> children, boolean early) {
    this(bound, children, early, null);
  }

  public NodeOutcome(double bound, List<Subproblem> children) {
    this(bound, children, false);
  }

  public static NodeOutcome closed(double bound) {
    return new NodeOutcome(bound, List.of());
  }

  public NodeOutcome with(NodeProgram last) {
    return new NodeOutcome(bound, children, early, last);
  }
}
