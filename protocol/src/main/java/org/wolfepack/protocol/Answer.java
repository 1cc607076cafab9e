package org.wolfepack.protocol;

import org.wolfepack.search.NodeOutcome;

/** How a task ended. */
public sealed interface Answer {
  record Solved(NodeOutcome outcome) implements Answer {}

  record Computed(Object result) implements Answer {}

  record Abandoned() implements Answer {}

  /** It threw; {@code fatal} if trying elsewhere would only hide a fault. */
  record Failed(String error, boolean fatal) implements Answer {}
}
