package org.wolfepack.coordinator.request;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How threads spent their time, in seconds.
 *
 * @param useful on nodes, and on the jobs that nodes waited for
 * @param speculative on jobs that nobody waited for, and on the heuristic between tasks
 * @param waiting within a task, for another process
 */
public record WorkerTime(double useful, double speculative, double waiting, double idle) {
  public static final WorkerTime NONE = new WorkerTime(0, 0, 0, 0);

  public WorkerTime plus(WorkerTime other) {
    return new WorkerTime(
        useful + other.useful,
        speculative + other.speculative,
        waiting + other.waiting,
        idle + other.idle);
  }

  /** By name, shares that add up to 1, or all 0 if no time was counted. */
  public Map<String, Double> shares() {
    double all = Math.max(Double.MIN_NORMAL, useful + speculative + waiting + idle);
    Map<String, Double> shares = new LinkedHashMap<>();
    shares.put("useful", useful / all);
    shares.put("speculative", speculative / all);
    shares.put("waiting", waiting / all);
    shares.put("idle", idle / all);
    return shares;
  }
}
