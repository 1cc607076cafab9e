package org.wolfepack.coordinator.scheduling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wolfepack.coordinator.membership.Member;
import org.wolfepack.protocol.Order;

/** One try at a job: its parts, their exchanges and their results. */
final class JobAttempt {
  /**
   * One worker's share.
   *
   * @param holdsThread false for the part that the job's owner runs on its node's thread
   */
  record Part(long task, int index, Member member, boolean holdsThread) {}

  private static final long[] OWN = new long[0];

  final List<Part> parts;
  final double start;
  private final Map<Integer, Map<Integer, long[]>> sharesByStep = new HashMap<>();
  private final Map<Integer, Object> results = new TreeMap<>();
  private double fastestSeconds = Double.POSITIVE_INFINITY;

  JobAttempt(List<Part> parts, double start) {
    this.parts = parts;
    this.start = start;
  }

  /**
   * Passes shares on. A part is answered once all the others have given, without waiting for it.
   */
  void share(Part giver, int step, long[] values) {
    Map<Integer, long[]> shares = sharesByStep.computeIfAbsent(step, ignored -> new HashMap<>());
    shares.put(giver.index(), values);
    int missing = parts.size() - shares.size();
    if (missing > 1) return;
    for (Part part : parts) {
      boolean due =
          missing == 1 ? !shares.containsKey(part.index()) : part.index() != giver.index();
      if (!due) continue;
      List<long[]> all =
          parts.stream()
              .map(from -> from.index() == part.index() ? OWN : shares.get(from.index()))
              .toList();
      part.member().send(new Order.Gathered(part.task(), all));
    }
    if (missing == 0) sharesByStep.remove(step);
  }

  /** Takes a part's result, and returns whether all are in. */
  boolean complete(Part part, Object result, double seconds) {
    results.put(part.index(), result);
    fastestSeconds = Math.min(fastestSeconds, seconds);
    return results.size() == parts.size();
  }

  Order.Results results(long request) {
    return new Order.Results(request, List.copyOf(results.values()), fastestSeconds);
  }
}
