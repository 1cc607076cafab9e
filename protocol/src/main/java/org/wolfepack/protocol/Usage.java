package org.wolfepack.protocol;

import java.util.Map;

/**
 * What a worker has done since it last said.
 *
 * @param tasks by kind, the work that it did without an order
 * @param statistics as drained from its {@link org.wolfepack.search.Statistics}
 */
public record Usage(double busySeconds, Map<String, Long> tasks, long[] statistics) {
  public static final Usage NONE = new Usage(0, Map.of(), new long[0]);
}
