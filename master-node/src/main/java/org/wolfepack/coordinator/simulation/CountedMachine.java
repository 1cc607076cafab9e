package org.wolfepack.coordinator.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.ComputeThreads;

/**
 * One machine in counted time. Its threads take turns, one at a time and in the order of their
 * clocks, so what they share changes in the same order on every run. Different machines take their
 * turns at once, on the real cores.
 *
 * <p>A turn is begun up to a slice early, and the event loop waits for it only when it must: before
 * it gives the machine a message, or when the machine's first message could be due. So a thread
 * that computes sees a message up to two slices late, and never early.
 */
public final class CountedMachine {
  private record Effect(long nanos, LongConsumer action) {}

  private final EventLoop loop;
  private final Executor cores;
  private final long sliceNanos;
  private final long lookaheadNanos;
  private final List<CountedThread> threads = new ArrayList<>();
  private final List<Effect> effects = new ArrayList<>();
  private long lastEffect;
  private @Nullable CompletableFuture<?> turn;

  /** Counts the plans for a next turn, of which only the latest holds. */
  private long plans;

  private volatile boolean dead;

  /** No message reaches another machine in less than {@code latencyNanos}. */
  public CountedMachine(EventLoop loop, Executor cores, long sliceNanos, long latencyNanos) {
    this.loop = loop;
    this.cores = cores;
    this.sliceNanos = sliceNanos;
    lookaheadNanos = Math.min(sliceNanos, latencyNanos);
  }

  /** Its computing threads. */
  public ComputeThreads start(int count) {
    return new CountedPool(this, count);
  }

  CountedThread newThread(Runnable main) {
    CountedThread thread = new CountedThread(main, loop.nanos());
    threads.add(thread);
    return thread;
  }

  /** From the event loop: does something on this machine now, between its threads' slices. */
  public void enter(Runnable action) {
    if (dead) return;
    settle();
    action.run();
    plan();
  }

  /** From this machine: has the event loop do something outside it, and tells that the moment. */
  public void emit(LongConsumer action) {
    if (dead) return;
    // Threads' clocks differ by up to a slice, but what one did first may have caused the other.
    lastEffect = Math.max(lastEffect, Clock.nanos());
    effects.add(new Effect(lastEffect, action));
  }

  /** Nothing more comes of it, not even what it has done ahead of the event loop. */
  public void kill() {
    try {
      settle();
    } finally {
      dead = true;
      threads.forEach(CountedThread::kill);
    }
  }

  /** Waits until its threads have unwound. */
  void join() throws InterruptedException {
    for (CountedThread thread : threads) thread.join();
  }

  private void settle() {
    CompletableFuture<?> running = turn;
    turn = null;
    if (running != null) running.join();
  }

  private void plan() {
    for (Effect effect : effects)
      loop.at(
          effect.nanos(),
          () -> {
            if (!dead) effect.action().accept(effect.nanos());
          });
    effects.clear();
    long plan = ++plans;
    long due = threads.stream().mapToLong(thread -> thread.due(sliceNanos)).min().orElseThrow();
    loop.at(
        due,
        () -> {
          if (plan == plans && !dead) takeTurn(plan);
        });
  }

  private void takeTurn(long plan) {
    long now = loop.nanos();
    List<CountedThread> due =
        threads.stream()
            .filter(thread -> thread.due(sliceNanos) <= now)
            .sorted(Comparator.comparingLong(CountedThread::from))
            .toList();
    long first = due.get(0).from();
    Runnable slices =
        () -> {
          // An earlier thread may have taken what a later one was waiting for.
          for (CountedThread thread : due) {
            if (thread.due(sliceNanos) <= now) thread.runSlice(now, sliceNanos);
          }
        };
    turn = CompletableFuture.runAsync(slices, cores);
    loop.at(
        Math.max(now, first) + lookaheadNanos,
        () -> {
          if (plan == plans) enter(() -> {});
        });
  }
}
