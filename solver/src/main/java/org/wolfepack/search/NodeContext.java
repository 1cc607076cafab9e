package org.wolfepack.search;

import java.util.function.DoubleConsumer;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.Stop;

/**
 * What the scheduler lends to the solving of one node.
 *
 * @param stop ends this node's work; it is also raised when the whole solve stops
 * @param onBound told each better proved bound of the node while it is being solved
 */
public record NodeContext(JobRunner runner, Stop stop, DoubleConsumer onBound) {}
