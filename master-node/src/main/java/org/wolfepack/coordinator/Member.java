package org.wolfepack.coordinator;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.wolfepack.protocol.Order;

/** The coordinator's books on one worker. */
final class Member {
  /** Assumed until measured. */
  private static final double FIRST_ROUND_TRIP_SECONDS = 0.002;

  final int id;
  final String name;
  final int threads;
  final BusyTime busy;

  /** Tasks that hold one of its threads, and how many of those are nodes. */
  int running;

  int nodes;
  int nodeFailuresInARow;
  Order.Spare toldSpare = Order.Spare.NONE;

  private final Map<String, Long> tasks = new TreeMap<>();
  private Consumer<Order> outbox;
  private double roundTripSeconds;

  Member(Input.Joined joined, double now) {
    id = joined.worker();
    name = joined.name();
    threads = joined.threads();
    outbox = joined.outbox();
    busy = new BusyTime(now);
    roundTripSeconds = id == Input.LOCAL ? 0 : FIRST_ROUND_TRIP_SECONDS;
  }

  boolean remote() {
    return id != Input.LOCAL;
  }

  /** Whether it has only a thread for master problems, and runs no job. */
  boolean masterOnly() {
    return threads == 0;
  }

  int freeThreads() {
    return Math.max(1, threads) - running;
  }

  void send(Order order) {
    outbox.accept(order);
  }

  void disconnect() {
    outbox = order -> {};
  }

  void count(String kind, long times) {
    tasks.merge(kind, times, Long::sum);
  }

  double roundTripSeconds() {
    return roundTripSeconds;
  }

  /** A ping that queued behind a large message says little, so one sample moves it only so far. */
  void measuredRoundTrip(double seconds) {
    roundTripSeconds += 0.3 * (Math.min(seconds, 2 * roundTripSeconds) - roundTripSeconds);
  }

  SolveResult.WorkerSummary summary(double now) {
    return new SolveResult.WorkerSummary(
        name,
        remote(),
        threads,
        busy.total(),
        Collections.unmodifiableMap(new TreeMap<>(tasks)),
        busy.timeline(now, Math.max(1, threads)));
  }
}
