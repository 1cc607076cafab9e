package org.wolfepack.search;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.Stop;

/**
 * What the scheduler lends to the solving of one node.
 *
 * @param stop ends this node's work; it is also raised when the whole solve stops
 * @param onBound told each better proved bound of the node while it is being solved
 * @param onProgress told whenever the node could be saved; if it wants to, it asks at once for a
 *     node that holds the same wanted solutions
 */
public record NodeContext(
    JobRunner runner,
    Stop stop,
    DoubleConsumer onBound,
    Consumer<Supplier<Subproblem>> onProgress) {
  /** For a node that is never saved. */
  public NodeContext(JobRunner runner, Stop stop, DoubleConsumer onBound) {
    this(runner, stop, onBound, node -> {});
  }
}
