package org.wolfepack.coordinator.scheduling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.membership.Member;
import org.wolfepack.coordinator.membership.Roster;
import org.wolfepack.coordinator.trace.Trace;
import org.wolfepack.protocol.Answer;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.TaskTimes;
import org.wolfepack.search.FatalFailure;

/**
 * Lends free threads to the jobs of nodes that run elsewhere. A job with a lost part starts again.
 */
public final class JobScheduler {
  private static final Logger LOG = LoggerFactory.getLogger(JobScheduler.class);

  /**
   * With so many others, the coordinator's process takes no part: it has everyone's messages to
   * handle.
   */
  private static final int ENOUGH_HELPERS = 5;

  /** A job that a node waits for ends the offers that are this much shorter. */
  private static final double OUTWEIGHS = 1.5;

  private static final class Request {
    final Member owner;
    final Report.Delegate details;
    final double made;
    final RetryRecord retries = new RetryRecord();
    @Nullable JobAttempt attempt;

    Request(Member owner, Report.Delegate details, double made) {
      this.owner = owner;
      this.details = details;
      this.made = made;
    }

    boolean is(Report.Mode mode) {
      return details.mode() == mode;
    }

    void decline() {
      owner.send(new Order.Declined(details.request()));
    }
  }

  /** A part that is not yet answered. Its attempt may have been given up since. */
  private record RunningPart(Request request, JobAttempt attempt, JobAttempt.Part part) {
    boolean wanted() {
      return request.attempt == attempt;
    }
  }

  private final Roster roster;
  private final SpareCapacity spare;
  private final double patienceSeconds;
  private final Ledger ledger;
  private final Trace trace;
  private final DoubleSupplier clock;
  private final Deque<Request> waiting = new ArrayDeque<>();
  private final Deque<Request> offers = new ArrayDeque<>();
  private final Map<Long, RunningPart> running = new LinkedHashMap<>();

  /**
   * By node's task, until when it is likely to divide another job: for as long again as its last.
   */
  private final Map<Long, Double> dividingUntil = new HashMap<>();

  /** A piece that takes longer than {@code patienceSeconds} counts as lost. */
  public JobScheduler(
      Roster roster,
      SpareCapacity spare,
      double patienceSeconds,
      Ledger ledger,
      Trace trace,
      DoubleSupplier clock) {
    this.patienceSeconds = patienceSeconds;
    this.roster = roster;
    this.spare = spare;
    this.ledger = ledger;
    this.trace = trace;
    this.clock = clock;
  }

  public boolean owns(Member member, long task) {
    RunningPart assignment = running.get(task);
    return assignment != null && assignment.part().member() == member;
  }

  /** Gives each running part's worker and kind. */
  public void forEachPart(BiConsumer<Member, String> action) {
    running
        .values()
        .forEach(each -> action.accept(each.part().member(), each.request().details.job().kind()));
  }

  public void onDelegate(Member owner, Report.Delegate details) {
    (details.mode() == Report.Mode.OFFERED ? offers : waiting)
        .add(new Request(owner, details, clock.getAsDouble()));
  }

  public void onWithdraw(Member owner, long id) {
    withdraw(request -> request.owner == owner && request.details.request() == id);
  }

  /** Places the jobs that nodes wait for. */
  public void dispatch() {
    for (int left = waiting.size(); left > 0; left--) {
      Request request = waiting.remove();
      if (!place(request)) waiting.add(request);
    }
  }

  /** Gives offers the threads that are still free, their owners' first, and declines the rest. */
  public void dispatchOffers() {
    for (Request request = offers.poll(); request != null; request = offers.poll()) {
      Member owner = request.owner;
      Member helper = owner.freeThreads() > 0 && !owner.masterOnly() ? owner : spare.bestHelper();
      if (helper == null) request.decline();
      else start(request, false, List.of(helper));
    }
  }

  /** Two workers that have lost a piece go on working, but in different jobs. */
  public void onWaiting(Report.Waiting waiting) {
    RunningPart assignment = Objects.requireNonNull(running.get(waiting.task()));
    JobAttempt attempt = assignment.attempt();
    double now = clock.getAsDouble();
    if (!assignment.wanted()
        || attempt.overdueSeconds(assignment.part(), waiting, now) < patienceSeconds) return;
    Member waiter = assignment.part().member();
    Member sender = attempt.parts.get(waiting.from()).member();
    LOG.warn("{} does not reach {}, so they share no job for a while", sender.name, waiter.name);
    waiter.separateFrom(sender, now);
    restart(assignment.request());
  }

  public void onFinished(Report.Finished finished, int bytes) {
    RunningPart assignment =
        end(finished.task(), Trace.outcome(finished.answer()), finished.effort(), bytes);
    Request request = assignment.request();
    Member member = assignment.part().member();
    if (finished.answer() instanceof Answer.Failed failed && failed.fatal())
      throw new FatalFailure(failed.error());
    if (!assignment.wanted()) return;
    if (finished.answer() instanceof Answer.Computed computed) {
      member.count(request.details.job().kind(), 1);
      JobAttempt attempt = assignment.attempt();
      if (attempt.complete(
          assignment.part(), computed.result(), finished.effort().computeSeconds()))
        request.owner.send(attempt.results(request.details.request()));
      return;
    }
    if (finished.answer() instanceof Answer.Failed failed) {
      LOG.warn(
          "A {} task failed on {}: {}", request.details.job().kind(), member.name, failed.error());
      request.retries.failed(member, failed.error());
    }
    restart(request);
  }

  /** Drops what a node asked for, now that it has ended. */
  public void onNodeEnded(long nodeTask) {
    withdraw(request -> request.details.nodeTask() == nodeTask);
  }

  public void onLeft(Member member, boolean lost) {
    withdraw(request -> request.owner == member);
    for (long task : List.copyOf(running.keySet())) {
      if (!owns(member, task)) continue;
      RunningPart assignment = end(task, lost ? "lost" : "handed back", null, 0);
      if (!assignment.wanted()) continue;
      if (lost) assignment.request().retries.lost(member);
      restart(assignment.request());
    }
  }

  /** Returns whether the request is dealt with. Only an owner that runs no jobs is kept waiting. */
  private boolean place(Request request) {
    Member owner = request.owner;

    if (owner.masterOnly()
        && request.retries.hopeless(roster.present(), member -> member.threads > 0)) {
      owner.send(new Order.Hopeless(request.details.request(), request.retries.last()));
      return true;
    }
    boolean divide = request.is(Report.Mode.DIVIDED);
    boolean ownPart = divide && !owner.masterOnly();
    double now = clock.getAsDouble();
    long node = request.details.nodeTask();
    dividingUntil.entrySet().removeIf(other -> other.getKey() == node || other.getValue() < now);
    int most = divide ? spare.mostPartners(node, dividingUntil.size()) : 1;
    List<Member> helpers = new ArrayList<>();
    makeWay(request, most);
    List<Member> remoteFirst =
        roster.free().stream().sorted(Comparator.comparing(member -> !member.remote())).toList();
    for (Member member : remoteFirst) {
      if (helpers.size() == most || (!member.remote() && helpers.size() >= ENOUGH_HELPERS)) break;
      if (member == owner || member.masterOnly() || request.retries.failedOn(member)) continue;
      boolean fits =
          spare.keepsUp(member.freeThreads(), owner)
              && (!ownPart || member.reaches(owner, now))
              && helpers.stream().allMatch(other -> member.reaches(other, now));
      if (!divide || fits) helpers.add(member);
    }
    if (!helpers.isEmpty() && !request.retries.failedOn(owner)) {
      start(request, ownPart, helpers);
      return true;
    }
    if (!owner.masterOnly()) request.decline();
    return !owner.masterOnly();
  }

  /** Ends short offers, which nobody waits for, until so many workers are free. */
  private void makeWay(Request request, int wanted) {
    double seconds = request.details.job().expectedSeconds();
    for (RunningPart other : List.copyOf(running.values())) {
      if (roster.free().stream().filter(member -> member != request.owner).count() >= wanted)
        return;
      if (other.wanted()
          && other.request().is(Report.Mode.OFFERED)
          && other.part().member() != request.owner
          && OUTWEIGHS * other.request().details.job().expectedSeconds() < seconds)
        restart(other.request());
    }
  }

  private void start(Request request, boolean ownPart, List<Member> helpers) {
    List<JobAttempt.Part> parts = new ArrayList<>();
    if (ownPart) parts.add(new JobAttempt.Part(roster.newTask(), 0, request.owner, false));
    for (Member helper : helpers)
      parts.add(new JobAttempt.Part(roster.newTask(), parts.size(), helper, true));
    JobAttempt attempt = new JobAttempt(parts, clock.getAsDouble());
    request.attempt = attempt;
    if (request.is(Report.Mode.DIVIDED))
      dividingUntil.put(request.details.nodeTask(), Double.POSITIVE_INFINITY);
    for (JobAttempt.Part part : parts) {
      running.put(part.task(), new RunningPart(request, attempt, part));
      if (part.holdsThread()) roster.occupy(part.member());
      if (request.is(Report.Mode.OFFERED)) part.member().offers++;
      part.member().send(order(request, part, attempt.peers()));
    }
  }

  private static Order order(Request request, JobAttempt.Part part, List<Order.Peer> parts) {
    if (request.is(Report.Mode.OFFERED))
      return new Order.RunOffered(part.task(), request.details.job());
    if (!part.holdsThread())
      return new Order.TakePart(part.task(), request.details.request(), parts);
    return new Order.RunPart(part.task(), request.details.job(), part.index(), parts);
  }

  private void restart(Request request) {
    giveUpAttempt(request);
    if (request.is(Report.Mode.OFFERED)) request.decline();
    else waiting.addFirst(request);
  }

  private void withdraw(Predicate<Request> unwanted) {
    waiting.removeIf(unwanted);
    offers.removeIf(unwanted);
    running.values().stream()
        .map(RunningPart::request)
        .filter(unwanted)
        .toList()
        .forEach(this::giveUpAttempt);
  }

  private void giveUpAttempt(Request request) {
    JobAttempt attempt = request.attempt;
    if (attempt == null) return;
    request.attempt = null;
    for (JobAttempt.Part part : attempt.parts) {
      if (!running.containsKey(part.task())) continue;
      part.member().send(new Order.Cancel(part.task()));
      if (!part.holdsThread()) end(part.task(), "abandoned", null, 0);
      // It stops within milliseconds, and the job that it makes way for should not be declined.
      if (request.is(Report.Mode.OFFERED)) release(request, part);
    }
  }

  private void release(Request request, JobAttempt.Part part) {
    if (part.holdsThread()) roster.release(part.member());
    if (request.is(Report.Mode.OFFERED)) part.member().offers--;
  }

  private RunningPart end(long task, String outcome, @Nullable TaskTimes effort, int bytes) {
    RunningPart assignment = Objects.requireNonNull(running.remove(task));
    JobAttempt.Part part = assignment.part();
    Request request = assignment.request();
    double start = assignment.attempt().start;
    if (assignment.wanted() || !request.is(Report.Mode.OFFERED)) release(request, part);
    boolean isOffer = request.is(Report.Mode.OFFERED);
    if (effort == null || !assignment.wanted() || !outcome.equals("done"))
      ledger.onDiscarded(
          effort == null ? clock.getAsDouble() - start : effort.computeSeconds(), isOffer);
    else if (!isOffer) ledger.onPart(request.details.nodeTask(), effort, part.holdsThread());
    else ledger.onOffer(effort.computeSeconds());
    String kind = request.details.job().kind();
    double now = clock.getAsDouble();
    if (request.is(Report.Mode.DIVIDED))
      dividingUntil.put(request.details.nodeTask(), now + (now - start));
    trace.task(
        new Trace.Span(kind, task, part.member().id, start, now, outcome, effort, bytes),
        Map.of(
            "forTask",
            request.details.nodeTask(),
            "part",
            part.index(),
            "parts",
            assignment.attempt().parts.size(),
            "waitedForThreadSeconds",
            start - request.made));
    return assignment;
  }
}
