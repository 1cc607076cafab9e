package org.wolfepack.protocol;

import java.util.Map;

/**
 * What a worker's threads have done since it last said.
 *
 * @param speculativeSeconds the part of {@code busySeconds} that no node waited for
 * @param waitingSeconds spent within a task, waiting for other processes
 * @param messageSeconds the processor time of the process's threads that carry messages
 * @param tasks by kind, the work that it did without an order
 * @param statistics as drained from its {@link org.wolfepack.search.Statistics}
 */
public record Usage(
    double busySeconds,
    double speculativeSeconds,
    double waitingSeconds,
    double messageSeconds,
    Map<String, Long> tasks,
    long[] statistics) {
  public static final Usage NONE = new Usage(0, 0, 0, 0, Map.of(), new long[0]);
}
