package org.wolfepack.coordinator.scheduling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private final Trace trace;
  private final DoubleSupplier clock;
  private final Deque<Request> waiting = new ArrayDeque<>();
  private final Deque<Request> offers = new ArrayDeque<>();
  private final Map<Long, RunningPart> running = new LinkedHashMap<>();

  public JobScheduler(Roster roster, SpareCapacity spare, Trace trace, DoubleSupplier clock) {
    this.roster = roster;
    this.spare = spare;
    this.trace = trace;
    this.clock = clock;
  }

  public boolean owns(Member member, long task) {
    RunningPart assignment = running.get(task);
    return assignment != null && assignment.part().member() == member;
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
      Member helper = owner.freeThreads() > 0 ? owner : spare.bestHelper();
      if (helper == null) request.decline();
      else start(request, false, List.of(helper));
    }
  }

  public void onShare(Report.Share share) {
    RunningPart assignment = Objects.requireNonNull(running.get(share.task()));
    if (assignment.wanted())
      assignment.attempt().share(assignment.part(), share.step(), share.values());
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
        && request.retries.hopeless(roster.present(), member -> !member.masterOnly())) {
      owner.send(new Order.Hopeless(request.details.request(), request.retries.last()));
      return true;
    }
    boolean divide = request.is(Report.Mode.DIVIDED);
    boolean ownPart = divide && !owner.masterOnly();
    List<Member> helpers =
        roster.free().stream()
            .filter(
                member ->
                    member != owner && !member.masterOnly() && !request.retries.failedOn(member))
            .filter(member -> !divide || spare.keepsUp(member.freeThreads(), owner))
            .limit(divide ? spare.maxParts() - (ownPart ? 1 : 0) : 1)
            .toList();
    if (!helpers.isEmpty() && !request.retries.failedOn(owner)) {
      start(request, ownPart, helpers);
      return true;
    }
    if (!owner.masterOnly()) request.decline();
    return !owner.masterOnly();
  }

  private void start(Request request, boolean ownPart, List<Member> helpers) {
    List<JobAttempt.Part> parts = new ArrayList<>();
    if (ownPart) parts.add(new JobAttempt.Part(roster.newTask(), 0, request.owner, false));
    for (Member helper : helpers)
      parts.add(new JobAttempt.Part(roster.newTask(), parts.size(), helper, true));
    JobAttempt attempt = new JobAttempt(parts, clock.getAsDouble());
    request.attempt = attempt;
    for (JobAttempt.Part part : parts) {
      running.put(part.task(), new RunningPart(request, attempt, part));
      if (part.holdsThread()) roster.occupy(part.member());
      part.member().send(order(request, part, parts.size()));
    }
  }

  private static Order order(Request request, JobAttempt.Part part, int parts) {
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
    }
  }

  private RunningPart end(long task, String outcome, @Nullable TaskTimes effort, int bytes) {
    RunningPart assignment = Objects.requireNonNull(running.remove(task));
    JobAttempt.Part part = assignment.part();
    Request request = assignment.request();
    double start = assignment.attempt().start;
    if (part.holdsThread()) roster.release(part.member());
    String kind = request.details.job().kind();
    double now = clock.getAsDouble();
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
