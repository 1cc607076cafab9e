package org.wolfepack.coordinator.scheduling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.coordinator.membership.Member;
import org.wolfepack.coordinator.membership.Roster;
import org.wolfepack.coordinator.store.OpenNode;
import org.wolfepack.coordinator.trace.Trace;
import org.wolfepack.coordinator.tree.SearchTree;
import org.wolfepack.protocol.Answer;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.TaskTimes;
import org.wolfepack.search.FatalFailure;

/** Gives nodes to free threads, and owns each until an answer is accepted. */
public final class NodeScheduler {
  private static final Logger LOG = LoggerFactory.getLogger(NodeScheduler.class);

  /** After this many failures in a row, a worker gets new nodes only if all others fail too. */
  private static final int SUSPECT_AFTER = 3;

  /** For so long this process counts as cold. */
  private static final double COLD_SECONDS = 60;

  private record Pending(SearchTree.Claim claim, RetryRecord retries) {
    boolean isRoot() {
      return claim.node().id() == OpenNode.ROOT;
    }
  }

  private record SentNode(Pending work, Member member, double start) {}

  private final SearchTree tree;
  private final Roster roster;
  private final Parallelism parallelism;
  private final Trace trace;
  private final DoubleSupplier clock;
  private final Map<Long, SentNode> running = new LinkedHashMap<>();
  private final List<Pending> waiting = new ArrayList<>();
  private final CriticalPath path = new CriticalPath();
  private @Nullable Member heir;
  private long nodesLeft;
  private double typicalSeconds = Double.NaN;

  public NodeScheduler(
      SearchTree tree,
      Roster roster,
      Parallelism parallelism,
      long nodeLimit,
      Trace trace,
      DoubleSupplier clock) {
    this.tree = tree;
    this.roster = roster;
    this.parallelism = parallelism;
    this.trace = trace;
    this.clock = clock;
    nodesLeft = nodeLimit;
  }

  /** Whether as many nodes are solved as the limit allows. */
  public boolean limitReached() {
    return nodesLeft <= 0;
  }

  public boolean owns(Member member, long task) {
    SentNode assignment = running.get(task);
    return assignment != null && assignment.member() == member;
  }

  public void dispatch() {
    waiting.removeIf(this::retry);
    while (tree.hasOpen() && running.size() + waiting.size() < nodesLeft) {
      boolean root = tree.rootIsNext();
      Member member =
          pick(
              candidate -> able(candidate, root) && !suspect(candidate) && worthSending(candidate));
      if (member == null) return;
      assign(new Pending(tree.claim(), new RetryRecord()), member);
    }
  }

  public void onBound(long task, double bound) {
    tree.raise(Objects.requireNonNull(running.get(task)).work().claim(), bound);
  }

  /**
   * A warm worker is several times faster than a JVM that has just started, so it takes the root
   * over.
   */
  public void onWarm(Member worker) {
    if (heir != null || parallelism != Parallelism.AUTO || clock.getAsDouble() > COLD_SECONDS)
      return;
    running.forEach(
        (task, node) -> {
          if (!node.work().isRoot()
              || node.member().remote()
              || node.member().threads > worker.threads) return;
          heir = worker;
          node.member().send(new Order.HandOver(task));
        });
  }

  public void onSnapshot(Report.Snapshot snapshot) {
    SearchTree.Claim claim = Objects.requireNonNull(running.get(snapshot.task())).work().claim();
    tree.advance(claim, snapshot.node());
    path.record(claim.node(), snapshot.times(), false);
  }

  public Map<String, Double> criticalPath() {
    return path.seconds();
  }

  public void onFinished(Report.Finished finished, int bytes) {
    SentNode assignment = Objects.requireNonNull(running.remove(finished.task()));
    Member member = assignment.member();
    member.nodes--;
    roster.release(member);
    record(finished.task(), assignment, Trace.outcome(finished.answer()), finished.effort(), bytes);
    if (finished.answer() instanceof Answer.Solved solved) {
      SearchTree.Claim claim = assignment.work().claim();
      path.record(claim.node(), finished.effort(), !solved.outcome().children().isEmpty());
      tree.resolve(claim, solved.outcome());
      nodesLeft--;
      member.count("node", 1);
      member.nodeFailuresInARow = 0;
      double seconds = finished.effort().computeSeconds();
      typicalSeconds =
          Double.isNaN(typicalSeconds)
              ? seconds
              : typicalSeconds + 0.1 * (seconds - typicalSeconds);
      return;
    }
    waiting.add(assignment.work());
    if (finished.answer() instanceof Answer.Failed failed) {
      if (failed.fatal()) throw new FatalFailure(failed.error());
      if (roster.remoteCount() > 0)
        LOG.warn("A node failed on {}: {}", member.name, failed.error());
      member.nodeFailuresInARow++;
      assignment.work().retries().failed(member, failed.error());
    }
  }

  public void onLeft(Member member, boolean lost) {
    for (long task : List.copyOf(running.keySet())) {
      if (!owns(member, task)) continue;
      SentNode assignment = Objects.requireNonNull(running.remove(task));
      if (lost) assignment.work().retries().lost(member);
      waiting.add(assignment.work());
      record(task, assignment, lost ? "lost" : "handed back", null, 0);
    }
  }

  /** Records the nodes that the end of the solve cut short. */
  public void onEnd() {
    running.forEach((task, assignment) -> record(task, assignment, "stopped", null, 0));
  }

  /** Returns whether the node no longer waits. */
  private boolean retry(Pending work) {
    if (tree.dropIfPruned(work.claim())) return true;
    if (work.retries().hopeless(roster.present(), member -> able(member, work.isRoot()))) {
      throw new FatalFailure("A node could not be solved anywhere: " + work.retries().last());
    }
    Predicate<Member> suitable =
        candidate -> able(candidate, work.isRoot()) && !work.retries().failedOn(candidate);
    Predicate<Member> asStrong =
        other -> heir != null && other.remote() && other.threads >= heir.threads;
    Member member = work.isRoot() && heir != null ? pick(suitable.and(asStrong)) : null;
    if (member == null) member = pick(suitable);
    if (member != null) assign(work, member);
    return member != null;
  }

  /** This process comes first, since it costs nothing to reach. */
  private @Nullable Member pick(Predicate<Member> suitable) {
    Member local = roster.find(Input.LOCAL);
    if (local != null && local.freeThreads() > 0 && suitable.test(local)) return local;
    for (Member member : roster.free()) {
      if (suitable.test(member)) return member;
    }
    return null;
  }

  private boolean able(Member member, boolean root) {
    if (parallelism == Parallelism.PRICING) return !member.remote();
    return !member.masterOnly() || (root && parallelism == Parallelism.AUTO);
  }

  private boolean suspect(Member member) {
    return member.nodeFailuresInARow >= SUSPECT_AFTER
        && roster.present().stream()
            .anyMatch(other -> able(other, false) && other.nodeFailuresInARow < SUSPECT_AFTER);
  }

  /** Nodes that take less than a round trip stay here, as long as this process is solving some. */
  private boolean worthSending(Member member) {
    Member local = roster.find(Input.LOCAL);
    boolean quick = typicalSeconds < member.roundTripSeconds();
    return !(parallelism == Parallelism.AUTO && quick && local != null && local.nodes > 0);
  }

  private void assign(Pending work, Member member) {
    long task = roster.newTask();
    running.put(task, new SentNode(work, member, clock.getAsDouble()));
    member.forgetHelp();
    member.nodes++;
    roster.occupy(member);
    member.send(new Order.SolveNode(task, work.claim().node().subproblem()));
  }

  private void record(
      long task, SentNode assignment, String outcome, @Nullable TaskTimes effort, int bytes) {
    OpenNode node = assignment.work().claim().node();
    int worker = assignment.member().id;
    double now = clock.getAsDouble();
    trace.task(
        new Trace.Span("node", task, worker, assignment.start(), now, outcome, effort, bytes),
        Map.of("node", node.id(), "parent", node.parent(), "depth", node.subproblem().depth()));
  }
}
