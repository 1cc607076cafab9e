package org.wolfepack.worker;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
  /** Shorter jobs would not be sent on any network, so a trace counts them as serial. */
  private static final double LEAST_DIVISIBLE_SECONDS = 0.1;

  private static final double LEAST_SENT_SECONDS = 0.005;

  private record OwnPart(Task task, int parts) {}

  private record Reply(int index, Order.Verdict verdict) {}

  private final Session session;
  private final Delegations delegations;
  private final Task node;
  private final ComputeContext compute;

  ClusterJobRunner(Session session, Delegations delegations, Task node) {
    this.session = session;
    this.delegations = delegations;
    this.node = node;
    compute = session.compute(node);
  }

  @Override
  public <R> List<R> divide(Job<R> job) {
    long start = System.nanoTime();
    boolean send = delegations.masterOnly() || delegations.shouldDivide(job);
    List<R> results = send ? delegate(job) : List.of(runHere(job));
    double seconds = (System.nanoTime() - start) / 1e9;
    if (job.divisible() && seconds >= LEAST_DIVISIBLE_SECONDS) node.noteDivisible(seconds);
    return results;
  }

  @Override
  public <R> List<R> each(List<? extends Job<R>> jobs) {
    long start = System.nanoTime();
    List<R> results = new Batch<R>(jobs).run();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (jobs.size() > 1 && seconds >= LEAST_SENT_SECONDS * jobs.size())
      node.noteBatch(seconds, jobs.size());
    return results;
  }

  @Override
  public int width() {
    return Math.max(
        1, (delegations.masterOnly() ? 0 : compute.team().threads()) + delegations.spareThreads());
  }

  @Override
  public Help help() {
    return delegations.help();
  }

  @Override
  public <R> Offer<R> offer(Job<R> job) {
    return new SentOffer<>(job, delegations, node);
  }

  private <R> R runHere(Job<R> job) {
    long start = System.nanoTime();
    R result = job.run(compute, Exchange.ALONE);
    delegations.ranHere(job, (System.nanoTime() - start) / 1e9);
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

  /** Independent jobs. This process takes them from the front, and others from the back. */
  private final class Batch<R> {
    private final List<? extends Job<R>> jobs;
    private final Deque<Integer> untaken = new ArrayDeque<>();
    private final AtomicReferenceArray<R> results;
    private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
    private int sent;

    Batch(List<? extends Job<R>> jobs) {
      this.jobs = jobs;
      results = new AtomicReferenceArray<>(jobs.size());
      for (int index = 0; index < jobs.size(); index++) untaken.add(index);
    }

    List<R> run() {
      int lanes =
          delegations.masterOnly()
              ? jobs.size()
              : Math.min(jobs.size(), delegations.spareThreads());
      for (int lane = 0; lane < lanes; lane++) sendOne();
      compute.team().forEach(jobs.size(), ignored -> runOne());
      for (int awaited = sentCount(); awaited > 0; awaited--) {
        Reply reply = node.await(replies);
        results.set(reply.index(), resultsOf(jobs.get(reply.index()), reply.verdict()).get(0));
      }
      return IntStream.range(0, jobs.size()).mapToObj(results::get).toList();
    }

    private void runOne() {
      Integer index = takeFirst();
      if (index != null) results.set(index, runHere(jobs.get(index)));
    }

    private synchronized @Nullable Integer takeFirst() {
      return untaken.pollFirst();
    }

    private synchronized int sentCount() {
      return sent;
    }

    private synchronized void sendOne() {
      if (untaken.isEmpty() || node.requested()) return;
      int index = untaken.getLast();
      // The last job stays: this process is about to be free for it, and need not send it.
      if (!delegations.masterOnly()
          && (untaken.size() == 1 || !delegations.shouldSend(jobs.get(index)))) return;
      untaken.removeLast();
      sent++;
      Consumer<Order.Verdict> onVerdict =
          verdict -> {
            replies.add(new Reply(index, verdict));
            if (verdict instanceof Order.Results) sendOne();
          };
      delegations.request(jobs.get(index), Report.Mode.WHOLE, node, onVerdict, (task, parts) -> {});
    }
  }
}
