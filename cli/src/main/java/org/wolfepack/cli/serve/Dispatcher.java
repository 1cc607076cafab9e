package org.wolfepack.cli.serve;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.parallel.Daemons;

/**
 * Decides which solves run. The oldest get the places. Beside those, the newest get a short trial
 * each, so that a quick solve ends at once however long the queue is. Thread-safe.
 */
final class Dispatcher {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
  private static final int TRIALS = 2;
  private static final double TRIAL_SECONDS = 5;
  private static final long TICK_MILLIS = 200;

  /**
   * A suspect runs alone for twice as long as it had run and a trial more, but no longer than this.
   */
  private static final double MOST_SECONDS_ALONE = 300;

  /** The time between tries at a solve whose result cannot be stored, as on a full disk. */
  private static final long RETRY_MILLIS = 30_000;

  private static final Comparator<QueuedSolve> BY_AGE =
      Comparator.comparing((QueuedSolve solve) -> solve.brief().submitted())
          .thenComparing(solve -> solve.brief().id());

  private final Premises premises;
  private final IntSupplier places;
  private final NavigableSet<QueuedSolve> waiting = new TreeSet<>(BY_AGE);
  private final NavigableSet<QueuedSolve> untried = new TreeSet<>(BY_AGE);
  private final Map<QueuedSolve, Attempt> running = new TreeMap<>(BY_AGE);

  /**
   * A full heap strikes whichever solve allocates next. So each that ran then is tried alone, for
   * so many seconds, until one fails by itself.
   */
  private final NavigableMap<QueuedSolve, Double> suspects = new TreeMap<>(BY_AGE);

  private Map.@Nullable Entry<QueuedSolve, Double> alone;

  private int readers;
  private boolean closed;

  Dispatcher(Premises premises, IntSupplier places) {
    this.premises = premises;
    this.places = places;
    Daemons.named("queue").newThread(this::keepTime).start();
  }

  /** Those that have not ended. */
  synchronized int size() {
    return waiting.size() + running.size();
  }

  synchronized void add(List<QueuedSolve> solves, boolean areNew) {
    waiting.addAll(solves);
    if (areNew) untried.addAll(solves);
    solves.stream().filter(QueuedSolve::isCancelled).forEach(this::onCancel);
    dispatch();
  }

  /** One that waits is run for a moment, so that it ends with a result like any other. */
  synchronized void onCancel(QueuedSolve solve) {
    Attempt attempt = running.get(solve);
    if (attempt != null) attempt.stop();
    else if (!closed && waiting.contains(solve)) start(solve, true);
  }

  /** Reads a request, which takes memory from the solves that run meanwhile. */
  <T> T read(Supplier<T> reader) {
    countReaders(1);
    try {
      return reader.get();
    } finally {
      countReaders(-1);
    }
  }

  private synchronized void countReaders(int change) {
    readers += change;
    noteCompany();
  }

  private void noteCompany() {
    if (running.size() + readers > 1) running.values().forEach(Attempt::noteCompany);
  }

  /** Saves every running solve for the next start, and waits for that. */
  synchronized void close() throws InterruptedException {
    closed = true;
    running.values().forEach(Attempt::stop);
    notifyAll();
    while (!running.isEmpty()) wait();
  }

  private synchronized void keepTime() {
    try {
      while (!closed) {
        try {
          dispatch();
        } catch (OutOfMemoryError e) {
          LOG.debug("The queue waits for memory", e);
        }
        wait(TICK_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void dispatch() {
    if (closed || premises.machines().failure().isDone() || isolateSuspect()) return;
    for (long free = places.getAsInt() - (running.size() - onTrial().count()); free > 0; free--) {
      QueuedSolve next =
          Stream.concat(
                  waiting.stream().limit(1),
                  onTrial().filter(solve -> !attemptOf(solve).isStopped()))
              .min(BY_AGE)
              .orElse(null);
      if (next == null) break;
      if (waiting.contains(next)) start(next, false);
      else attemptOf(next).givePlace();
    }
    onTrial()
        .map(this::attemptOf)
        .filter(attempt -> attempt.seconds() > TRIAL_SECONDS && !attempt.isStopped())
        .forEach(Attempt::stop);
    while (!untried.isEmpty() && onTrial().count() < TRIALS) start(untried.last(), true);
  }

  /** Returns whether one has the server to itself, or waits for the others to be saved. */
  private boolean isolateSuspect() {
    if (alone != null && attemptOf(alone.getKey()).seconds() <= alone.getValue()) return true;
    alone = null;
    suspects.keySet().removeIf(QueuedSolve::hasEnded);
    if (suspects.isEmpty()) return false;
    if (running.isEmpty()) {
      Map.Entry<QueuedSolve, Double> newest = Objects.requireNonNull(suspects.pollLastEntry());
      start(newest.getKey(), false);
      alone = newest;
    } else {
      running.values().forEach(Attempt::stop);
    }
    return true;
  }

  private void suspect(QueuedSolve solve, Attempt attempt) {
    suspects.putIfAbsent(
        solve, Math.min(2 * attempt.seconds() + TRIAL_SECONDS, MOST_SECONDS_ALONE));
  }

  private Stream<QueuedSolve> onTrial() {
    return running.keySet().stream().filter(solve -> attemptOf(solve).isOnTrial());
  }

  private Attempt attemptOf(QueuedSolve solve) {
    return Objects.requireNonNull(running.get(solve));
  }

  private void start(QueuedSolve solve, boolean onTrial) {
    waiting.remove(solve);
    untried.remove(solve);
    Attempt attempt = new Attempt(solve, premises, 1.0 / (running.size() + 2), onTrial);
    running.put(solve, attempt);
    noteCompany();
    solve.begin(attempt);
    Daemons.named("attempt").newThread(() -> run(solve, attempt)).start();
  }

  private void run(QueuedSolve solve, Attempt attempt) {
    try {
      try {
        attempt.run();
      } catch (IOException | RuntimeException e) {
        LOG.warn(
            "The result of solve {} cannot be stored yet: {}", solve.folder.id(), e.getMessage());
        pause();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      onStopped(solve);
    }
  }

  private void pause() throws InterruptedException {
    for (long waited = 0; waited < RETRY_MILLIS && !isClosed(); waited += TICK_MILLIS)
      Thread.sleep(TICK_MILLIS);
  }

  private synchronized boolean isClosed() {
    return closed;
  }

  private synchronized void onStopped(QueuedSolve solve) {
    if (attemptOf(solve).lackedMemory()) {
      if (solve.hasEnded()) suspects.clear();
      else running.forEach(this::suspect);
    }
    running.remove(solve);
    if (alone != null && alone.getKey().equals(solve)) alone = null;
    if (!solve.hasEnded()) {
      solve.requeue();
      add(List.of(solve), false);
    }
    notifyAll();
  }
}
