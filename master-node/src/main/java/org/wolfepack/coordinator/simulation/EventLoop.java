package org.wolfepack.coordinator.simulation;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.wolfepack.parallel.Clock;

/**
 * The one thread that moves a simulation's time forward, from event to event. Events of one moment
 * keep the order in which they were made. All its methods are for that thread.
 */
public final class EventLoop extends Thread implements Clock.Counted {
  private record Scheduled(long nanos, long number, Runnable action) {}

  private final Queue<Scheduled> events =
      new PriorityQueue<>(
          Comparator.comparingLong(Scheduled::nanos).thenComparingLong(Scheduled::number));
  private long now;
  private long made;

  public EventLoop(Runnable main) {
    super(main, "wolfepack-simulation");
    setDaemon(true);
  }

  @Override
  public long nanos() {
    return now;
  }

  /** A moment that has passed stands for now. */
  public void at(long nanos, Runnable action) {
    events.add(new Scheduled(Math.max(now, nanos), made++, action));
  }

  public void after(double seconds, Runnable action) {
    at(now + Math.round(1e9 * seconds), action);
  }

  public void runNext() {
    Scheduled next = events.remove();
    now = next.nanos();
    next.action().run();
  }

  /** An event takes no time; what handling a message costs is part of its delay. */
  @Override
  public void advance(long nanos) {}

  @Override
  public void await(BooleanSupplier ready, long nanos) {
    throw new IllegalStateException("an event cannot wait");
  }
}
