package org.wolfepack.coordinator.trace;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import org.wolfepack.coordinator.trace.TracedTree.TracedNode;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.protocol.TaskTimes;

/**
 * Replays a trace's tree on any number of one-thread workers. It is a model, not a measurement: it
 * assumes that the same nodes would be solved and would take the same work.
 */
public final class Projection {
  /** Assumed for nodes that the trace never sent. */
  private static final double ROUND_TRIP_SECONDS = 0.002;

  private static final int EXCHANGES_PER_JOB = 40;
  private static final int MAX_PARTS = 16;

  /** The share of a divided job that more parts do not shorten. */
  private static final double UNDIVIDED_SHARE = 0.05;

  /** The share of their time for which nodes alone must keep the workers busy. */
  private static final double BUSY_SHARE = 0.85;

  private record Running(TracedNode node, double end) {}

  private final List<TracedNode> nodes;
  private final double coordinatorSeconds;

  private Projection(TracedTree tree) {
    nodes = tree.nodes();
    coordinatorSeconds = tree.coordinatorSeconds();
  }

  /**
   * Reads a trace in which every node ran on one thread, with no help.
   *
   * @throws SetupException if the file is not such a trace
   */
  public static Projection read(Path file) {
    return new Projection(TracedTree.read(file));
  }

  public int nodes() {
    return nodes.size();
  }

  /** The time of all nodes, one after the other, with no messages. */
  public double workSeconds() {
    return nodes.stream().mapToDouble(TracedNode::seconds).sum();
  }

  /**
   * Whether {@link #seconds} can be trusted for so many workers. While workers lack nodes, a search
   * branches sooner and speculates, so the traced tree is not the one that they would solve.
   */
  public boolean predicts(int workers) {
    return workers == 1 || workSeconds() / workers >= BUSY_SHARE * seconds(workers, false);
  }

  /** The projected time of the search, start-up aside. */
  public double seconds(int workers) {
    return seconds(workers, true);
  }

  private double seconds(int workers, boolean sharesJobs) {
    Map<Long, List<TracedNode>> children =
        nodes.stream().collect(Collectors.groupingBy(TracedNode::parent));
    Set<Long> ids = nodes.stream().map(TracedNode::id).collect(Collectors.toSet());
    Queue<TracedNode> ready = new PriorityQueue<>(Comparator.comparingLong(TracedNode::start));
    nodes.stream().filter(node -> !ids.contains(node.parent())).forEach(ready::add);
    Queue<Running> running = new PriorityQueue<>(Comparator.comparingDouble(Running::end));
    double now = 0;
    while (!ready.isEmpty() || !running.isEmpty()) {
      int busy = Math.min(workers, running.size() + ready.size());
      while (running.size() < busy) {
        TracedNode node = ready.remove();
        running.add(
            new Running(node, now + duration(node, sharesJobs ? (double) workers / busy : 1)));
      }
      // The coordinator takes answers one at a time.
      Running first = running.remove();
      now = Math.max(now, first.end()) + coordinatorSeconds / nodes.size();
      List<TracedNode> next = children.remove(first.node().id());
      if (next != null) ready.addAll(next);
    }
    return now;
  }

  /** A node's time when it has {@code share} workers, its own included, to itself. */
  private static double duration(TracedNode node, double share) {
    TaskTimes.Shareable jobs = node.shareable();
    double parts = Math.min(MAX_PARTS, share);
    double divided =
        jobs.divisibleSeconds() * (UNDIVIDED_SHARE + (1 - UNDIVIDED_SHARE) / parts)
            + jobs.divisibleJobs() * EXCHANGES_PER_JOB * ROUND_TRIP_SECONDS;
    double perBatch = Math.max(1, jobs.batchedJobs() / Math.max(1.0, jobs.batches()));
    double waves = Math.ceil(perBatch / share);
    double spread =
        jobs.batchSeconds() * waves / perBatch + jobs.batches() * waves * ROUND_TRIP_SECONDS;
    double saved =
        Math.max(0, jobs.divisibleSeconds() - divided) + Math.max(0, jobs.batchSeconds() - spread);
    return node.seconds() - saved + node.messaging().orElse(ROUND_TRIP_SECONDS);
  }
}
