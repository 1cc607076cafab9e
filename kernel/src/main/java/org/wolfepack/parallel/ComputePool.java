package org.wolfepack.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/** Computing threads that run in real time. */
public final class ComputePool implements ComputeThreads {
  /** Labelling opens loops microseconds apart, and waking a parked thread takes far longer. */
  private static final long SPIN_NANOS = 150_000;

  private final List<Thread> threads = new ArrayList<>();
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final Queue<Loop> loops = new ConcurrentLinkedQueue<>();
  private final Queue<Thread> parked = new ConcurrentLinkedQueue<>();
  private final WarmUp warmUp;
  private volatile BooleanSupplier idleWork = () -> false;

  /** By thread, 1 while it runs a queued task. */
  private final AtomicIntegerArray onTask;

  private volatile int share;
  private volatile boolean closed;

  public ComputePool(int size) {
    this(size, WarmUp.OF_THIS_JVM);
  }

  ComputePool(int size, WarmUp warmUp) {
    this.warmUp = warmUp;
    onTask = new AtomicIntegerArray(size);
    share = size;
    for (int index = 0; index < size; index++) {
      int own = index;
      threads.add(Daemons.named("compute-" + index).newThread(() -> serve(own)));
    }
    threads.forEach(Thread::start);
  }

  @Override
  public int threads() {
    return Math.max(1, threads.size());
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
    wake();
  }

  @Override
  public void whenIdle(BooleanSupplier slice) {
    idleWork = slice;
    wake();
  }

  @Override
  public void keepTo(int threadCount) {
    share = threadCount;
    wake();
  }

  @Override
  public void forEach(int count, IntConsumer body) {
    if (count < 2 || threads.size() < 2) {
      ThreadTeam.SOLO.forEach(count, body);
      return;
    }
    int done = warmUp.runAlone(count, body);
    if (done < count) share(new Loop(done, count, body, threads.size()));
  }

  private void share(Loop loop) {
    loops.add(loop);
    wake();
    loop.help(true);
    loops.remove(loop);
    long waitingSince = System.nanoTime();
    while (!loop.isFinished()) {
      if (System.nanoTime() - waitingSince < SPIN_NANOS) {
        Thread.onSpinWait();
      } else if (!helpAnyLoop()) {
        LockSupport.parkNanos(50_000);
      }
    }
    loop.rethrow();
  }

  @Override
  public void close() {
    closed = true;
    threads.forEach(LockSupport::unpark);
    try {
      for (Thread thread : threads) {
        if (thread != Thread.currentThread()) thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve(int index) {
    long lastHelped = System.nanoTime() - SPIN_NANOS;
    while (!closed) {
      Runnable task = tasks.poll();
      if (task != null) {
        onTask.set(index, 1);
        task.run();
        onTask.set(index, 0);
      } else if (!isWithinShare(index)) {
        park(false);
      } else if (helpAnyLoop()) {
        lastHelped = System.nanoTime();
      } else if (System.nanoTime() - lastHelped < SPIN_NANOS) {
        Thread.onSpinWait();
      } else if (!idleWork.getAsBoolean() && park(true)) {
        lastHelped = System.nanoTime();
      }
    }
  }

  /** The share goes to the threads that have tasks, and then to the first of the others. */
  private boolean isWithinShare(int index) {
    if (share >= onTask.length()) return true;
    int ahead = index;
    for (int later = index + 1; later < onTask.length(); later++) ahead += onTask.get(later);
    return ahead < share;
  }

  private boolean helpAnyLoop() {
    for (Loop loop : loops) {
      if (loop.help(false)) return true;
    }
    return false;
  }

  /** Returns whether the thread was woken for work, rather than by the timeout. */
  private boolean park(boolean helps) {
    parked.add(Thread.currentThread());
    if (tasks.isEmpty() && (!helps || loops.isEmpty())) LockSupport.parkNanos(20_000_000);
    return !parked.remove(Thread.currentThread());
  }

  private void wake() {
    for (Thread thread = parked.poll(); thread != null; thread = parked.poll()) {
      LockSupport.unpark(thread);
    }
  }
}
