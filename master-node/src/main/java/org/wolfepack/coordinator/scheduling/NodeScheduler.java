package org.wolfepack.coordinator.scheduling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.Limits;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.store.OpenNode;
import org.wolfepack.coordinator.trace.Trace;
import org.wolfepack.coordinator.tree.SearchTree;
import org.wolfepack.protocol.Answer;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.TaskTimes;
import org.wolfepack.search.FatalFailure;
import org.wolfepack.search.NodeOutcome;

/** Gives nodes to free threads, and owns each until an answer is accepted. */
public final class NodeScheduler {
  private static final Logger LOG = LoggerFactory.getLogger(NodeScheduler.class);

  /** After this many failures in a row, a worker gets new nodes only if all others fail too. */
  private static final int SUSPECT_AFTER = 3;

  /** A node of so many seconds is better off where no messages for others interrupt it. */
  private static final double LONG_SECONDS = 1;

  /** Machines are kept for help if there are so many, and nodes leave them this share of work. */
  private static final int LEAST_TO_HOLD_BACK = 3;

  private static final double WELL_HELPED = 0.3;

  /** A tree is narrow while it has fewer than so many nodes for each thread. */
  private static final int NARROW = 3;

  /** A shorter node costs about as much to send and take back as to solve. */
  private static final double SENDING_SECONDS = 2e-4;

  /** A worker has its next nodes in hand if each takes less than so many round trips. */
  private static final double SHORT_IN_ROUND_TRIPS = 20;

  private record Pending(SearchTree.Claim claim, RetryRecord retries) {}

  private record SentNode(Pending work, Member member, double start, double startBound) {
    OpenNode claimed() {
      return work.claim().node();
    }
  }

  /** A node's task, and who runs it. */
  record Holder(long task, Member member) {}

  private final SearchTree tree;
  private final Roster roster;
  private final Parallelism parallelism;
  private final Ledger ledger;
  private final Trace trace;
  private final DoubleSupplier clock;
  private final Map<Long, SentNode> running = new LinkedHashMap<>();
  private final List<Pending> waiting = new ArrayList<>();

  /** By node that has branched early, the share of each child that its siblings do too. */
  private final Map<Long, Double> repeatedBelow = new HashMap<>();

  /** By running task, its times at its last snapshot. */
  private final Map<Long, TaskTimes> soFar = new HashMap<>();

  private final CriticalPath path = new CriticalPath();

  private final double answerInterval;
  private final boolean holdsBack;
  private long nodesLeft;
  private double typicalSeconds = Double.NaN;

  /** Its code is compiled, and it has the pseudo-costs and the cuts of the latest children. */
  private @Nullable Member lastToSolve;

  public NodeScheduler(
      SearchTree tree,
      Roster roster,
      SolveRequest request,
      Ledger ledger,
      Trace trace,
      DoubleSupplier clock) {
    this.tree = tree;
    this.roster = roster;
    parallelism = request.parallelism();
    this.ledger = ledger;
    this.trace = trace;
    this.clock = clock;
    nodesLeft = request.limits().nodes();
    holdsBack = request.settings().isOn(ClusterTunables.SHARE_MACHINES);
    // A subtree could pass a limit on nodes.
    answerInterval =
        nodesLeft < Limits.NONE.nodes()
            ? 0
            : request.settings().real(ClusterTunables.ANSWER_INTERVAL);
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
    while (tree.hasOpen() && running.size() + waiting.size() < Math.min(nodesLeft, width())) {
      Predicate<Member> suitable =
          candidate -> able(candidate) && !suspect(candidate) && worthSending(candidate);
      Member member = pick(suitable);
      if (member == null) member = pickAhead(suitable);
      if (member == null) return;
      assign(new Pending(tree.claim(), new RetryRecord()), member);
    }
  }

  /**
   * The most nodes to run at once. While the tree is narrow, few of its nodes hold the bound down,
   * and a machine does more by helping those than by beginning another.
   */
  private long width() {
    if (!holdsBack
        || roster.remoteCount() < LEAST_TO_HOLD_BACK
        || !(typicalSeconds >= LONG_SECONDS)
        || ledger.helpShare() < WELL_HELPED) return Long.MAX_VALUE;
    return Math.max(roster.threads() / 2, tree.unsolved() / NARROW);
  }

  /** The running nodes, from the least bound on. */
  List<Holder> byNeed() {
    return running.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                sent -> sent.getValue().work().claim().node().subproblem().bound()))
        .map(sent -> new Holder(sent.getKey(), sent.getValue().member()))
        .toList();
  }

  public void onBound(long task, double bound) {
    tree.raise(Objects.requireNonNull(running.get(task)).work().claim(), bound);
  }

  public void onSnapshot(Report.Snapshot snapshot) {
    SearchTree.Claim claim = Objects.requireNonNull(running.get(snapshot.task())).work().claim();
    tree.advance(claim, snapshot.node());
    path.record(claim.node(), snapshot.times(), false);
    soFar.put(snapshot.task(), snapshot.times());
  }

  public Map<String, Double> criticalPath() {
    return path.seconds();
  }

  public void onFinished(Report.Finished finished, int bytes) {
    SentNode assignment = Objects.requireNonNull(running.remove(finished.task()));
    Member member = assignment.member();
    member.nodes--;
    roster.release(member);
    account(finished.task(), assignment, Trace.outcome(finished.answer()), finished.effort());
    if (finished.answer() instanceof Answer.Solved solved) {
      onSolved(assignment, finished, solved, bytes);
      return;
    }
    trace(
        assignment.claimed(),
        new Trace.Span(
            "node",
            finished.task(),
            member.id,
            assignment.start(),
            clock.getAsDouble(),
            Trace.outcome(finished.answer()),
            finished.effort(),
            bytes));
    waiting.add(assignment.work());
    if (finished.answer() instanceof Answer.Failed failed) {
      if (failed.fatal()) throw new FatalFailure(failed.error());
      if (roster.remoteCount() > 0)
        LOG.warn("A node failed on {}: {}", member.name, failed.error());
      member.nodeFailuresInARow++;
      assignment.work().retries().failed(member, failed.error());
    }
  }

  private void onSolved(
      SentNode assignment, Report.Finished finished, Answer.Solved solved, int bytes) {
    Member member = assignment.member();
    List<NodeOutcome> outcomes = solved.outcomes();
    List<OpenNode> nodes = tree.resolve(assignment.work().claim(), outcomes);
    List<TaskTimes> times = solved.timesWithin(finished.effort());
    // The first node's span also has the way there and back.
    double start = assignment.start();
    double end = clock.getAsDouble() - (finished.effort().seconds() - times.get(0).seconds());
    for (int at = 0; at < nodes.size(); at++) {
      OpenNode node = nodes.get(at);
      int children = outcomes.get(at).children().size();
      if (at > 0) end += times.get(at).seconds();
      trace(
          node,
          new Trace.Span(
              "node",
              finished.task(),
              member.id,
              start,
              end,
              "done",
              times.get(at),
              at == 0 ? bytes : 0));
      start = end;
      path.record(node, times.get(at), children > 0);
      if (outcomes.get(at).early()) repeatedBelow.put(node.id(), 1 - 1.0 / Math.max(1, children));
      double seconds = times.get(at).computeSeconds();
      typicalSeconds =
          Double.isNaN(typicalSeconds)
              ? seconds
              : typicalSeconds + 0.1 * (seconds - typicalSeconds);
    }
    nodesLeft -= nodes.size();
    lastToSolve = member;
    member.count("node", nodes.size());
    member.nodeFailuresInARow = 0;
  }

  public void onLeft(Member member, boolean lost) {
    for (long task : List.copyOf(running.keySet())) {
      if (!owns(member, task)) continue;
      SentNode assignment = Objects.requireNonNull(running.remove(task));
      if (lost) assignment.work().retries().lost(member);
      waiting.add(assignment.work());
      cutShort(task, assignment, lost ? "lost" : "handed back");
    }
  }

  /** Records the nodes that the end of the solve cut short. */
  public void onEnd() {
    running.forEach((task, assignment) -> cutShort(task, assignment, "stopped"));
  }

  /** Returns whether the node no longer waits. */
  private boolean retry(Pending work) {
    if (tree.dropIfPruned(work.claim())) return true;
    if (work.retries().hopeless(roster.present(), this::able)) {
      throw new FatalFailure("A node could not be solved anywhere: " + work.retries().last());
    }
    Predicate<Member> suitable =
        candidate -> able(candidate) && !work.retries().failedOn(candidate);
    Member member = pick(suitable);
    if (member != null) assign(work, member);
    return member != null;
  }

  /**
   * Nodes spread over all processes. This one comes first for short ones, since it costs nothing to
   * reach. Otherwise it comes after those with as many threads: it has their messages to handle,
   * and at the root its code is not yet compiled.
   */
  private @Nullable Member pick(Predicate<Member> suitable) {
    Member local = roster.find(Input.LOCAL);
    boolean isFree = local != null && local.freeThreads() > 0 && suitable.test(local);
    if (local != null && isFree && local.nodes == 0 && typicalSeconds < LONG_SECONDS) return local;
    Member warm = lastToSolve;
    if (warm != null
        && warm.remote()
        && warm.nodes == 0
        && roster.free().contains(warm)
        && suitable.test(warm)) return warm;
    for (Member member : roster.free()) {
      if (!member.remote() || !suitable.test(member)) continue;
      boolean isWeaker = local != null && isFree && member.freeThreads() < local.freeThreads();
      return isWeaker ? local : member;
    }
    return isFree ? local : null;
  }

  /**
   * A busy worker that would otherwise idle for a good share of its time, while an answer and the
   * next node are on their way. Enough nodes must stay open for the others that come free.
   */
  private @Nullable Member pickAhead(Predicate<Member> suitable) {
    Member last = lastToSolve;
    return last != null
            && last.remote()
            && roster.find(last.id) == last
            && last.running == last.nodes
            && last.nodes < 2 * last.threads
            && typicalSeconds < SHORT_IN_ROUND_TRIPS * last.roundTripSeconds()
            && open() > running.size() / 2
            && suitable.test(last)
        ? last
        : null;
  }

  private boolean able(Member member) {
    if (parallelism == Parallelism.PRICING) return !member.remote();
    return member.threads > 0;
  }

  private boolean suspect(Member member) {
    return member.nodeFailuresInARow >= SUSPECT_AFTER
        && roster.present().stream()
            .anyMatch(other -> able(other) && other.nodeFailuresInARow < SUSPECT_AFTER);
  }

  /** Nodes stay here if this process would solve all that are open within a round trip. */
  private boolean worthSending(Member member) {
    Member local = roster.find(Input.LOCAL);
    if (parallelism != Parallelism.AUTO || local == null || local.nodes == 0) return true;
    double backlog = typicalSeconds * (double) open() / local.nodes;
    return !(typicalSeconds < SENDING_SECONDS || backlog < member.roundTripSeconds());
  }

  private long open() {
    return tree.unsolved() - running.size() - waiting.size();
  }

  private void assign(Pending work, Member member) {
    long task = roster.newTask();
    running.put(
        task,
        new SentNode(work, member, clock.getAsDouble(), work.claim().node().subproblem().bound()));
    member.forgetHelp();
    member.nodes++;
    roster.occupy(member);
    member.send(new Order.SolveNode(task, work.claim().node().subproblem(), keepSeconds(member)));
  }

  /** If each running task takes so long, the coordinator gets one answer in each interval. */
  private double keepSeconds(Member member) {
    double seconds = answerInterval * running.size();
    return member.remote() && typicalSeconds < seconds ? seconds : 0;
  }

  private void cutShort(long task, SentNode assignment, String outcome) {
    account(task, assignment, outcome, null);
    trace(
        assignment.claimed(),
        new Trace.Span(
            "node",
            task,
            assignment.member().id,
            assignment.start(),
            clock.getAsDouble(),
            outcome,
            null,
            0));
  }

  private void account(long task, SentNode assignment, String outcome, @Nullable TaskTimes effort) {
    double now = clock.getAsDouble();
    TaskTimes saved = soFar.remove(task);
    double kept = saved == null ? 0 : saved.computeSeconds();
    double spent =
        effort != null
            ? effort.computeSeconds()
            : now - assignment.start() - (saved == null ? 0 : saved.waitedSeconds());
    if (outcome.equals("done") || outcome.equals("stopped")) kept = spent;
    ledger.onDiscarded(spent - kept, false);
    ledger.onNode(
        task,
        assignment.startBound(),
        kept,
        repeatedBelow.getOrDefault(assignment.claimed().parent(), 0.0));
  }

  private void trace(OpenNode node, Trace.Span span) {
    trace.task(
        span,
        Map.of("node", node.id(), "parent", node.parent(), "depth", node.subproblem().depth()));
  }
}
