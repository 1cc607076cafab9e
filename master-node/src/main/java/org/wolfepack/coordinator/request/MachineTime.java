package org.wolfepack.coordinator.request;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What all threads' time has bought, in seconds.
 *
 * @param needed work that one machine would also do to reach the same bound
 * @param extra work that it would not: nodes above that bound, what the children of an early branch
 *     and the parts of a job repeat, and all that no node waited for
 * @param discarded tasks that were withdrawn or lost, or failed
 * @param messages the processor time of the threads that carry messages
 * @param waiting within a task, for another process
 */
public record MachineTime(
    double needed, double extra, double discarded, double messages, double waiting, double idle) {
  public static final MachineTime NONE = new MachineTime(0, 0, 0, 0, 0, 0);

  public Map<String, Double> byName() {
    Map<String, Double> seconds = new LinkedHashMap<>();
    seconds.put("needed", needed);
    seconds.put("extra", extra);
    seconds.put("discarded", discarded);
    seconds.put("messages", messages);
    seconds.put("waiting", waiting);
    seconds.put("idle", idle);
    return seconds;
  }
}
