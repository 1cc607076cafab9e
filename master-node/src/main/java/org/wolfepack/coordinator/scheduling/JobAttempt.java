package org.wolfepack.coordinator.scheduling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wolfepack.coordinator.membership.Member;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;

/** One try at a job: its parts, their results, and whether a piece between two has been lost. */
final class JobAttempt {
  /**
   * One worker's share.
   *
   * @param holdsThread false for the part that the job's owner runs on its node's thread
   */
  record Part(long task, int index, Member member, boolean holdsThread) {}

  /** A part has waited since then for the piece of that number, which is known to be sent. */
  private record Overdue(int from, int number, double since) {}

  final List<Part> parts;
  final double start;

  /** By part, the pieces that it last said it had sent to each other. */
  private final Map<Integer, int[]> sent = new HashMap<>();

  private final Map<Integer, Overdue> overdue = new HashMap<>();
  private final Map<Integer, Object> results = new TreeMap<>();
  private double fastestSeconds = Double.POSITIVE_INFINITY;

  JobAttempt(List<Part> parts, double start) {
    this.parts = parts;
    this.start = start;
  }

  /**
   * Returns for how long a part has waited for a piece that its peer has sent; 0 if the peer may
   * just be slow. Every part waits for every other, so a peer soon either ends or waits too.
   */
  double overdueSeconds(Part waiter, Report.Waiting waiting, double now) {
    sent.put(waiter.index(), waiting.sent());
    int[] bySender = sent.get(waiting.from());
    boolean isSent =
        results.containsKey(waiting.from())
            || (bySender != null && bySender[waiter.index()] > waiting.received());
    if (!isSent) return 0;
    Overdue known = overdue.get(waiter.index());
    if (known != null && known.from == waiting.from() && known.number == waiting.received())
      return now - known.since;
    overdue.put(waiter.index(), new Overdue(waiting.from(), waiting.received(), now));
    return 0;
  }

  List<Order.Peer> peers() {
    return parts.stream().map(part -> new Order.Peer(part.task(), part.member().address)).toList();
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
