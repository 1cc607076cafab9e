package org.wolfepack.coordinator;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.coordinator.membership.Member;
import org.wolfepack.coordinator.membership.Roster;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.Limits;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveResult.Ending;
import org.wolfepack.coordinator.request.SolveView;
import org.wolfepack.coordinator.scheduling.JobScheduler;
import org.wolfepack.coordinator.scheduling.Ledger;
import org.wolfepack.coordinator.scheduling.NodeScheduler;
import org.wolfepack.coordinator.scheduling.SpareCapacity;
import org.wolfepack.coordinator.trace.Chronicle;
import org.wolfepack.coordinator.trace.Trace;
import org.wolfepack.coordinator.tree.Checkpoints;
import org.wolfepack.coordinator.tree.SearchTree;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.model.Selection;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.plugin.Column;
import org.wolfepack.protocol.Answer;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.Usage;
import org.wolfepack.search.FatalFailure;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;

/**
 * The coordinator: it routes inputs to the tree and the schedulers, and decides when the solve
 * ends. It has no thread and reads no clock but the one given, so tests can drive it.
 */
final class Coordinator {
  private static final Logger LOG = LoggerFactory.getLogger(Coordinator.class);

  /** How often it wants an {@link Input.Tick}. */
  static final long TICK_MILLIS = 50;

  private static final double PING_SECONDS = 0.5;

  private static final double VIEW_SECONDS = 0.25;

  private final SolveRequest request;
  private final SearchTree tree;
  private final Chronicle chronicle;
  private final @Nullable Checkpoints checkpoints;

  /** Since the solve was asked for, which its limit goes by. */
  private final DoubleSupplier clock;

  private final Parallelism parallelism;
  private final Roster roster = new Roster();
  private final Ledger ledger = new Ledger();

  private final NodeScheduler nodes;
  private final SpareCapacity spare;
  private final JobScheduler jobs;
  private final Statistics statistics = new Statistics();
  private final BoundHistory history = new BoundHistory();
  private final CompletableFuture<SolveResult> result = new CompletableFuture<>();
  private final ResultBooks books;
  private int awaitedWorkers;

  /** The search begins then, or when a worker joins. Until then the core is Akka's. */
  private double startsAt;

  /** When it did begin. */
  private double startedAt;

  private double lastPing;
  private boolean failed;
  private volatile SolveProgress progress;
  private volatile boolean watched;
  private volatile @Nullable SolveView view;

  /** Fills {@code tree}, if it is new, from the checkpoint or with the root. */
  Coordinator(
      SolveRequest request,
      SearchTree tree,
      Chronicle chronicle,
      @Nullable Checkpoints checkpoints,
      DoubleSupplier clock) {
    this.request = request;
    this.tree = tree;
    this.chronicle = chronicle;
    this.checkpoints = checkpoints;
    this.clock = clock;
    parallelism = request.parallelism();
    awaitedWorkers = request.awaitedWorkers();
    startsAt = request.cluster() == null ? 0 : Double.POSITIVE_INFINITY;
    startedAt = startsAt;
    chronicle.follow(this::searchSeconds);
    Trace trace = chronicle.trace();
    nodes = new NodeScheduler(tree, roster, request, ledger, trace, this::searchSeconds);
    spare =
        new SpareCapacity(
            roster, nodes, parallelism, request.settings().count(ClusterTunables.MAX_PARTS));
    double patience = request.settings().real(ClusterTunables.PATIENCE);
    jobs = new JobScheduler(roster, spare, patience / 2, ledger, trace, this::searchSeconds);
    Supplier<Subproblem> root = () -> request.method().root(request.problem(), request.settings());
    boolean resumed = tree.isRestored() || (checkpoints != null && checkpoints.resume(tree, root));
    if (resumed) chronicle.resumed();
    else tree.plant(root.get());
    books =
        new ResultBooks(request, tree, roster, ledger, nodes, jobs, statistics, history, resumed);
    List<Column> initial = request.initial();
    if (initial != null) tree.offer(initial);
    progress = measure();
  }

  /** The latest state, for any thread. */
  SolveProgress progress() {
    return progress;
  }

  /** For any thread. It is kept up from the first call on. */
  @Nullable SolveView view() {
    watched = true;
    return view;
  }

  SearchTree tree() {
    return tree;
  }

  /** Once this is complete, the coordinator no longer touches the tree or the trace. */
  CompletableFuture<SolveResult> result() {
    return result;
  }

  void handle(Input input) {
    if (failed || result.isDone()) return;
    try {
      double start = clock.getAsDouble();
      route(input);
      if (awaitedWorkers == 0 && start >= startsAt) {
        startedAt = Math.min(startedAt, start);
        jobs.dispatch();
        nodes.dispatch();
        jobs.dispatchOffers();
      }
      if (!(input instanceof Input.Received)) spare.announce(tree.unsolved());
      progress = measure();

      Ending ending = input instanceof Input.CancelSolve ? Ending.CANCELLED : ending();
      if (ending != null) finish(ending, null);
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private double searchSeconds() {
    return Math.max(0, clock.getAsDouble() - startedAt);
  }

  /** The books may be half written, so nothing goes on, even if there is no memory for a result. */
  private void fail(Throwable cause) {
    failed = true;
    try {
      LOG.debug("The coordinator failed", cause);
      finish(
          Ending.FAILURE,
          cause instanceof FatalFailure
              ? cause.getMessage()
              : "The coordinator failed: " + AtomicFiles.describe(cause));
    } finally {
      result.completeExceptionally(cause);
    }
  }

  private void route(Input input) {
    if (input instanceof Input.Received received) {
      Member member = roster.find(received.worker());
      if (member != null) onReport(member, received.report(), received.bytes());
    } else if (input instanceof Input.Joined joined) {
      onJoined(joined);
    } else if (input instanceof Input.Left left) {
      Member member = roster.find(left.worker());
      if (member != null) onLeft(member, left.fault());
    } else if (input instanceof Input.Reshared lent) {
      Member member = roster.find(lent.worker());
      if (member != null) lend(member, lent.threads());
    } else if (input instanceof Input.Listening listening) {
      startsAt = Math.min(startsAt, clock.getAsDouble() + listening.joiningSeconds());
    } else if (input instanceof Input.Tick) {
      onTick();
    } else if (input instanceof Input.Broken broken) {
      throw new FatalFailure(broken.error());
    }
  }

  private void onReport(Member member, Report report, int bytes) {
    if (report instanceof Report.Waiting waiting) {
      if (jobs.owns(member, waiting.task())) jobs.onWaiting(waiting);
    } else if (report instanceof Report.Finished finished) {
      onFinished(member, finished, bytes);
    } else if (report instanceof Report.Bound bound) {
      if (adopt(bound.best()) && nodes.owns(member, bound.task()))
        nodes.onBound(bound.task(), bound.bound());
    } else if (report instanceof Report.Delegate delegate) {
      if (nodes.owns(member, delegate.nodeTask())) jobs.onDelegate(member, delegate);

    } else if (report instanceof Report.Withdraw withdraw) {
      jobs.onWithdraw(member, withdraw.request());
    } else if (report instanceof Report.Snapshot snapshot) {
      if (adopt(snapshot.best()) && nodes.owns(member, snapshot.task())) nodes.onSnapshot(snapshot);
    } else if (report instanceof Report.Recorded recorded) {
      tree.record(recorded.step());
    } else if (report instanceof Report.Found found) {
      adopt(found.solution());
    } else if (report instanceof Report.Pong pong) {
      member.measuredRoundTrip(clock.getAsDouble() - pong.sentAt());
      account(member, pong.usage());
    }
  }

  private void onFinished(Member member, Report.Finished finished, int bytes) {
    account(member, finished.usage());
    boolean sound = adopt(finished.best());
    if (nodes.owns(member, finished.task())) {
      Answer answer =
          sound
              ? finished.answer()
              : new Answer.Failed("its proof rests on an invalid solution", false);
      jobs.onNodeEnded(finished.task());
      nodes.onFinished(
          new Report.Finished(finished.task(), answer, null, finished.effort(), Usage.NONE), bytes);
    } else if (jobs.owns(member, finished.task())) {
      jobs.onFinished(finished, bytes);
    }
  }

  /**
   * Takes a worker's best solution. Returns false if the worker prunes by a cost not reached here.
   */
  private boolean adopt(@Nullable Selection solution) {
    // Costs that round to nearly one double are left to the tree, which compares them exactly.
    if (solution == null || solution.cost() > tree.cost() + Roundoff.SUM * Math.abs(tree.cost()))
      return true;
    Selection known = tree.best();
    if (known != null && known.columns().equals(solution.columns()))
      return solution.cost() >= known.cost();
    if (tree.offer(solution.columns())) {
      Order best = new Order.Best(Objects.requireNonNull(tree.best()));
      roster.present().forEach(member -> member.send(best));
    }
    return solution.cost() >= tree.cost();
  }

  private void account(Member member, Usage usage) {
    member.account(usage, searchSeconds());
    statistics.add(usage.statistics());
  }

  private void onJoined(Input.Joined joined) {
    Member member = new Member(joined, searchSeconds());
    roster.add(member);
    chronicle.joined(member.id, member.name, member.threads);
    Settings settings =
        request.settings().withSeed(request.settings().seed() + 1_000_003L * member.id);
    member.send(
        new Order.Welcome(
            request.problem(),
            settings,
            request.method(),
            request.upperBound(),
            parallelism,
            member.capacity));
    if (joined.lent() < member.capacity) lend(member, joined.lent());
    Selection best = tree.best();
    if (best != null) member.send(new Order.Best(best));
    // The answer shows that the problem has arrived.
    if (member.remote())
      member.send(new Order.Ping(clock.getAsDouble(), request.cluster() != null));
    if (member.remote()) startsAt = 0;
    if (roster.remoteCount() >= awaitedWorkers) awaitedWorkers = 0;
  }

  /** Under {@code PRICING} only this process solves nodes, so it keeps a thread. */
  private void lend(Member member, int threads) {
    boolean needed = parallelism == Parallelism.PRICING && !member.remote() && !member.masterOnly();
    roster.lend(member, needed ? Math.max(1, threads) : threads);
  }

  private void onLeft(Member member, @Nullable String fault) {
    roster.remove(member);
    chronicle.left(member.id, member.name, fault);
    jobs.onLeft(member, fault != null);
    nodes.onLeft(member, fault != null);
    if (roster.remoteCount() == 0 && request.simulation() == null) {
      LOG.warn(
          "No workers are left; {}",
          waiting() ? "waiting for one to join" : "carrying on with this process's threads");
    }
  }

  private void onTick() {
    double now = clock.getAsDouble();
    boolean everyone = now - lastPing >= PING_SECONDS;
    if (everyone) lastPing = now;
    for (Member member : roster.present()) {
      if (everyone || !member.remote()) member.send(new Order.Ping(now, request.cluster() != null));
    }
    if (checkpoints != null) checkpoints.saveIfDue(tree, now);
    SolveView last = view;
    if (!watched || (last != null && now - last.soFar().seconds() < VIEW_SECONDS)) return;
    SolveProgress soFar = measure();
    view = books.soFar(soFar, searchedBy(soFar));
  }

  private boolean waiting() {
    return awaitedWorkers > 0 || (request.threads() == 0 && roster.remoteCount() == 0);
  }

  private SolveProgress measure() {
    double now = clock.getAsDouble();
    double lowerBound = Math.min(tree.boundOfRest(), tree.boundOfUnwanted());
    Selection answer = tree.answer();
    double cost = answer == null ? Double.POSITIVE_INFINITY : answer.cost();
    history.record(Math.max(0, now - startedAt), lowerBound, cost);
    chronicle.bounds(lowerBound, cost);
    return new SolveProgress(
        now, lowerBound, cost, tree.solved(), tree.unsolved(), roster.remoteCount(), waiting());
  }

  /**
   * A running node that is already pruned is left to end, so that counts repeat and audits finish.
   */
  private @Nullable Ending ending() {
    Limits limits = request.limits();
    Duration time = limits.time();
    if (tree.unsolved() == 0) return Ending.PROOF;
    if (nodes.limitReached()) return Ending.NODE_LIMIT;
    if (limits.gapPercent() > 0 && progress.gapPercent() <= limits.gapPercent())
      return Ending.GAP_LIMIT;
    if (time != null && progress.seconds() >= time.getSeconds() + time.getNano() / 1e9)
      return Ending.TIME_LIMIT;
    return limits.early() != null && limits.early().isReached(progress) ? Ending.TIME_LIMIT : null;
  }

  private void finish(Ending ending, @Nullable String failure) {
    nodes.onEnd();
    progress = measure();
    SolveView last = books.atEnd(progress, searchedBy(progress), ending, failure);
    view = last;
    result.complete(last.soFar());
  }

  private double searchedBy(SolveProgress now) {
    return Math.max(0, now.seconds() - startedAt);
  }
}
