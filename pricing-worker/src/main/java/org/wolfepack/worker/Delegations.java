package org.wolfepack.worker;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.Help;
import org.wolfepack.parallel.Job;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Report;

/** A worker's open requests to have jobs done elsewhere, and the rule for making them. */
final class Delegations {
  /** Where the coordinator's replies to one request go. Both are called on the worker's actor. */
  private record Waiter(
      Report.Delegate request,
      long startNanos,
      Consumer<Order.Verdict> onVerdict,
      BiConsumer<Task, List<Order.Peer>> onPart) {}

  private final Consumer<Report> coordinator;
  private final boolean masterOnly;
  private final boolean always;
  private final SendingCost cost = new SendingCost();
  private final AtomicLong requests = new AtomicLong();
  private final Map<Long, Waiter> waiters = new ConcurrentHashMap<>();
  private volatile Order.Spare spare = Order.Spare.NONE;

  Delegations(Consumer<Report> coordinator, boolean masterOnly, Parallelism parallelism) {
    this.coordinator = coordinator;
    this.masterOnly = masterOnly;
    always = parallelism == Parallelism.PRICING;
  }

  /** Whether this process runs no job itself. */
  boolean masterOnly() {
    return masterOnly;
  }

  int spareThreads() {
    return spare.threads();
  }

  boolean shouldDivide(Job<?> job) {
    Order.Spare now = spare;
    int partners = now.help().partners();
    return job.divisible()
        && partners > 0
        && (always || cost.pays(job, partners + 1, now.roundTripSeconds()));
  }

  boolean shouldSend(Job<?> job) {
    Order.Spare now = spare;
    return now.threads() > 0 && (always || cost.pays(job, 1, now.roundTripSeconds()));
  }

  Help help() {
    return spare.help();
  }

  void withdraw(long request) {
    if (waiters.remove(request) != null) coordinator.accept(new Report.Withdraw(request));
  }

  /** Returns the request's number. Only a divided job has parts that come back. */
  long request(
      Job<?> job,
      Report.Mode mode,
      Task node,
      Consumer<Order.Verdict> onVerdict,
      BiConsumer<Task, List<Order.Peer>> onPart) {
    Report.Delegate request = new Report.Delegate(requests.incrementAndGet(), node.id(), job, mode);
    waiters.put(request.request(), new Waiter(request, Clock.nanos(), onVerdict, onPart));
    coordinator.accept(request);
    return request.request();
  }

  void ranHere(Job<?> job, double seconds) {
    cost.computed(job, 1, seconds);
  }

  void onSpare(Order.Spare latest) {
    spare = latest;
  }

  void onVerdict(Order.Verdict verdict) {
    Waiter waiter = waiters.remove(verdict.request());
    if (waiter == null) return;
    Report.Mode mode = waiter.request().mode();
    if (verdict instanceof Order.Results results && mode != Report.Mode.OFFERED) {
      double extra = (Clock.nanos() - waiter.startNanos()) / 1e9 - results.seconds();
      cost.computed(waiter.request().job(), results.results().size(), results.seconds());
      cost.measured(waiter.request().job(), mode == Report.Mode.DIVIDED, extra);
    }
    waiter.onVerdict().accept(verdict);
  }

  /** Returns whether anyone still waits for the job. */
  boolean onPart(Order.TakePart order, Task part) {
    Waiter waiter = waiters.get(order.request());
    if (waiter != null) waiter.onPart().accept(part, order.parts());
    return waiter != null;
  }

  void forget(long nodeTask) {
    waiters.values().removeIf(waiter -> waiter.request().nodeTask() == nodeTask);
  }
}
