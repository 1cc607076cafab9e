package org.wolfepack.coordinator;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.wolfepack.coordinator.machines.Appetite;
import org.wolfepack.coordinator.machines.Machines;
import org.wolfepack.coordinator.machines.Tenant;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.parallel.ComputePool;
import org.wolfepack.parallel.Daemons;
import org.wolfepack.worker.Worker;

/**
 * Drives a search in real time: a thread for its coordinator's messages, and its worker in this
 * process.
 */
final class Inbox implements Drive {

  private static final long STOP_MILLIS = 10_000;

  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final ScheduledThreadPoolExecutor inputs =
      new ScheduledThreadPoolExecutor(1, this::newThread, new ThreadPoolExecutor.DiscardPolicy());
  private final Coordinator coordinator;
  private final Machines machines;
  private final Tenant tenant;
  private final Worker worker;

  Inbox(SolveRequest request, Coordinator coordinator, Machines machines, Appetite appetite) {
    this.coordinator = coordinator;
    this.machines = machines;
    tenant = machines.enrol(appetite, this::tell);
    worker =
        new Worker(
            request.threads(),
            ComputePool::new,
            request.usesIdleTime(),
            report -> tell(new Input.Received(Input.LOCAL, report, 0)),
            machines.peers(tenant));
    // A worker only queues an order, and its reports come back through here.
    machines.seat(tenant, order -> worker.handle(order, 0));
    Input tick = new Input.Tick(); // A periodic task that fails, as for memory, is never run again.
    Future<?> unused =
        inputs.scheduleWithFixedDelay(
            () -> coordinator.handle(tick),
            Coordinator.TICK_MILLIS,
            Coordinator.TICK_MILLIS,
            TimeUnit.MILLISECONDS);
  }

  @Override
  public long number() {
    return tenant.number();
  }

  @Override
  public Coordinator coordinator() {
    return coordinator;
  }

  @Override
  public void cancel() {
    tell(new Input.CancelSolve());
  }

  private void tell(Input input) {
    inputs.execute(() -> coordinator.handle(input));
  }

  @Override
  public void stop() {
    worker.stop();
    machines.release(tenant);
  }

  @Override
  public void shutDown() throws InterruptedException {
    stop();
    inputs.shutdownNow();
    // An executor counts as terminated a moment before its thread has ended.
    for (Thread thread : threads) thread.join(STOP_MILLIS);
    worker.close();
  }

  private Thread newThread(Runnable work) {
    Thread thread = Daemons.named("coordinator").newThread(work);
    threads.add(thread);
    return thread;
  }
}
