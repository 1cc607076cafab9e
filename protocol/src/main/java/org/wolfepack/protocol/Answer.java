package org.wolfepack.protocol;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.search.NodeOutcome;

/** How a task ended. */
public sealed interface Answer {
  /** The node that was sent, and then those that were solved below it, depth first. */
  record Solved(NodeOutcome outcome, List<Kept> below) implements Answer {
    public Solved(NodeOutcome outcome) {
      this(outcome, List.of());
    }

    public List<NodeOutcome> outcomes() {
      return Stream.concat(Stream.of(outcome), below.stream().map(Kept::outcome)).toList();
    }

    /** What each of those took, given the times of the whole task. */
    public List<TaskTimes> timesWithin(TaskTimes all) {
      List<TaskTimes> ends =
          Stream.concat(below.stream().map(Kept::before), Stream.of(all)).toList();
      return IntStream.range(0, ends.size())
          .mapToObj(at -> at == 0 ? ends.get(0) : ends.get(at).since(ends.get(at - 1)))
          .toList();
    }
  }

  /** A node that its worker kept, with the task's times before it was begun. */
  record Kept(TaskTimes before, NodeOutcome outcome) {}

  record Computed(Object result) implements Answer {}

  record Abandoned() implements Answer {}

  /** It threw; {@code fatal} if trying elsewhere would only hide a fault. */
  record Failed(String error, boolean fatal) implements Answer {}
}
