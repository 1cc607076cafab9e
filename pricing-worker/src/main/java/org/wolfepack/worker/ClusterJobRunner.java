package org.wolfepack.worker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Help;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.Offer;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;

/** Gets one node's jobs done: on this process's threads, and on other processes when that pays. */
final class ClusterJobRunner implements JobRunner {

  private record OwnPart(Task task, List<Order.Peer> parts) {}

  private final Session session;
  private final Delegations delegations;
  private final Task node;
  private final ComputeContext compute;
  private final List<Offer<?>> offers = new ArrayList<>();
  private final BlockingQueue<Boolean> offerEnded = new LinkedBlockingQueue<>(1);

  ClusterJobRunner(Session session, Delegations delegations, Task node) {
    this.session = session;
    this.delegations = delegations;
    this.node = node;
    compute = session.compute(node);
  }

  @Override
  public <R> List<R> divide(Job<R> job) {
    boolean send = delegations.masterOnly() || delegations.shouldDivide(job);
    return send ? delegate(job) : List.of(runHere(job));
  }

  @Override
  public <R> List<R> each(List<? extends Job<R>> jobs) {
    return new Batch<R>(jobs).run();
  }

  @Override
  public int width() {
    return Math.max(
        1, (delegations.masterOnly() ? 0 : compute.team().threads()) + delegations.spareThreads());
  }

  @Override
  public Help help() {
    Help lent = delegations.help();
    offers.removeIf(Offer::hasEnded);
    return new Help(
        Math.max(0, lent.partners() - offers.size()),
        lent.freeThreads(),
        lent.threadsPerNode(),
        lent.heuristicSteps());
  }

  @Override
  public <R> Offer<R> offer(Job<R> job) {
    Offer<R> offer = new SentOffer<>(job, delegations, node, () -> offerEnded.offer(true));
    offers.add(offer);
    return offer;
  }

  @Override
  public void awaitAny(List<? extends Offer<?>> awaited) {
    while (awaited.stream().noneMatch(Offer::hasEnded)) node.await(offerEnded);
  }

  private <R> R runHere(Job<R> job) {
    long start = Clock.nanos();
    R result = job.run(compute, Exchange.ALONE);
    delegations.ranHere(job, (Clock.nanos() - start) / 1e9);
    session.count(job.kind());
    return result;
  }

  /** The coordinator starts the job again whenever a part is lost, so parts may come repeatedly. */
  private <R> List<R> delegate(Job<R> job) {
    BlockingQueue<Object> inbox = new LinkedBlockingQueue<>();
    Report.Mode mode = job.divisible() ? Report.Mode.DIVIDED : Report.Mode.WHOLE;
    delegations.request(
        job, mode, node, inbox::add, (task, parts) -> inbox.add(new OwnPart(task, parts)));
    while (true) {
      Object next = node.await(inbox);
      if (next instanceof OwnPart own) {
        session.runPart(own.task(), job, 0, own.parts());
        node.waitedWithin(own.task());
      } else {
        return resultsOf(job, (Order.Verdict) next);
      }
    }
  }

  @SuppressWarnings("unchecked") // They are what this job returned in other processes.
  private <R> List<R> resultsOf(Job<R> job, Order.Verdict verdict) {
    if (verdict instanceof Order.Results done) return (List<R>) done.results();
    if (verdict instanceof Order.Hopeless hopeless) {
      throw new IllegalStateException(
          "a " + job.kind() + " task failed on every worker: " + hopeless.error());
    }
    return List.of(runHere(job));
  }

  /**
   * Independent jobs. This process takes them from the front, and others from the back. One that
   * finds no free thread goes back, and is offered again when this process begins its next.
   */
  private final class Batch<R> {
    private final List<? extends Job<R>> jobs;
    private final Deque<Integer> untaken = new ArrayDeque<>();
    private final AtomicReferenceArray<R> results;
    private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();

    /** The jobs that are elsewhere, and those whose replies are not yet read. */
    private int away;

    private int unread;

    private record Reply(int index, Order.Verdict verdict) {}

    Batch(List<? extends Job<R>> jobs) {
      this.jobs = jobs;
      results = new AtomicReferenceArray<>(jobs.size());
      for (int index = 0; index < jobs.size(); index++) untaken.add(index);
    }

    List<R> run() {
      if (delegations.masterOnly()) send();
      do compute.team().forEach(jobs.size(), ignored -> runOne());
      while (awaitReply());
      return IntStream.range(0, jobs.size()).mapToObj(results::get).toList();
    }

    private void runOne() {
      Integer index;
      synchronized (this) {
        index = untaken.pollFirst();
        send();
      }
      if (index != null) results.set(index, runHere(jobs.get(index)));
    }

    /** Returns false once every job has its result. */
    private boolean awaitReply() {
      synchronized (this) {
        if (unread == 0) return !untaken.isEmpty();
        unread--;
      }
      Reply reply = node.await(replies);
      if (!(reply.verdict() instanceof Order.Declined))
        results.set(reply.index(), resultsOf(jobs.get(reply.index()), reply.verdict()).get(0));
      return true;
    }

    private synchronized void send() {
      while (!untaken.isEmpty()
          && !node.requested()
          && (delegations.masterOnly() || isWorthSending())) {
        int index = untaken.removeLast();
        away++;
        unread++;
        delegations.request(
            jobs.get(index),
            Report.Mode.WHOLE,
            node,
            verdict -> onReply(new Reply(index, verdict)),
            (task, parts) -> {});
      }
    }

    /** The process's other threads keep a job each. */
    private boolean isWorthSending() {
      return away < delegations.spareThreads()
          && untaken.size() >= compute.team().threads()
          && delegations.shouldSend(jobs.get(untaken.getLast()));
    }

    private synchronized void onReply(Reply reply) {
      away--;
      if (reply.verdict() instanceof Order.Declined) untaken.addLast(reply.index());
      else send();
      replies.add(reply);
    }
  }
}
