package org.wolfepack.coordinator.membership;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.WorkerTime;
import org.wolfepack.parallel.Help;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Usage;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/** The coordinator's books on one worker. */
public final class Member {
  /** Assumed until measured. */
  private static final double FIRST_ROUND_TRIP_SECONDS = 0.002;

  /** For so long two workers that could not reach each other share no job. */
  private static final double APART_SECONDS = 300;

  public final int id;
  public final String name;
  public final String address;

  /** The most threads that it lends to this solve, and those that it lends just now. */
  public final int capacity;

  public int threads;

  private final BusyTime busy;

  /** Tasks that hold or await one of its threads, and how many of those are nodes and offers. */
  public int running;

  public int nodes;
  public int offers;
  public int nodeFailuresInARow;
  public Order.Spare toldSpare = Order.Spare.NONE;

  private final Map<String, Long> tasks = new TreeMap<>();

  /** Those whose pieces have not reached it, or the other way round, each with the time of that. */
  private final Map<Member, Double> cutOff = new HashMap<>();

  private Consumer<Order> outbox;
  private double roundTripSeconds;
  private final Statistics statistics = new Statistics();
  private double reportedAt;
  private double lentSeconds;
  private double speculativeSeconds;
  private double waitingSeconds;
  private double messageSeconds;

  public Member(Input.Joined joined, double now) {
    id = joined.worker();
    name = joined.name();
    address = joined.address();
    capacity = joined.threads();
    threads = capacity;
    outbox = joined.outbox();
    busy = new BusyTime(now);

    reportedAt = now;
    roundTripSeconds = id == Input.LOCAL ? 0 : FIRST_ROUND_TRIP_SECONDS;
  }

  public boolean remote() {
    return id != Input.LOCAL;
  }

  /** Whether it has only a thread for master problems, and runs no job. */
  public boolean masterOnly() {
    return capacity == 0;
  }

  /** Tasks run to their end when a share shrinks, so there may be more of them than threads. */
  public int freeThreads() {
    return Math.max(0, (masterOnly() ? 1 : threads) - running);
  }

  public void send(Order order) {
    outbox.accept(order);
  }

  public void separateFrom(Member other, double now) {
    cutOff.put(other, now);
    other.cutOff.put(this, now);
  }

  /** False if a piece between the two has lately been lost, or is likely to be. */
  public boolean reaches(Member other, double now) {
    Double since = cutOff.get(other);
    return (since == null || now - since > APART_SECONDS) && !isShutIn(now) && !other.isShutIn(now);
  }

  /** Trouble with two others suggests a firewall, and trying every pair would take long. */
  private boolean isShutIn(double now) {
    return cutOff.values().stream().filter(since -> now - since <= APART_SECONDS).count() > 1;
  }

  void disconnect() {
    outbox = order -> {};
  }

  /**
   * Before it gets a node: the help that its last one had is out of date, until the next
   * announcement.
   */
  public void forgetHelp() {
    Help told = toldSpare.help();
    if (nodes > 0 || told.threadsPerNode() == 0) return;
    toldSpare =
        new Order.Spare(
            toldSpare.threads(),
            toldSpare.roundTripSeconds(),
            new Help(0, 0, 0, told.heuristicSteps()));
    send(toldSpare);
  }

  public void account(Usage usage, double now) {
    busy.add(usage.busySeconds(), now);
    lentSeconds +=
        (masterOnly() ? 1 : Math.max(threads, Math.min(running, capacity))) * (now - reportedAt);
    reportedAt = now;
    speculativeSeconds += usage.speculativeSeconds();
    waitingSeconds += usage.waitingSeconds();
    messageSeconds += usage.messageSeconds();
    usage.tasks().forEach(this::count);
    statistics.add(usage.statistics());
  }

  public double messageSeconds() {
    return messageSeconds;
  }

  public long heuristicSteps() {
    return statistics.calls(Phase.HEURISTIC);
  }

  /** Its threads' time up to its last report. */
  public WorkerTime time() {

    return new WorkerTime(
        busy.total() - speculativeSeconds,
        speculativeSeconds,
        waitingSeconds,
        Math.max(0, lentSeconds - busy.total() - waitingSeconds));
  }

  public void count(String kind, long times) {
    tasks.merge(kind, times, Long::sum);
  }

  public double roundTripSeconds() {
    return roundTripSeconds;
  }

  /** A ping that queued behind a large message says little, so one sample moves it only so far. */
  public void measuredRoundTrip(double seconds) {
    roundTripSeconds += 0.3 * (Math.min(seconds, 2 * roundTripSeconds) - roundTripSeconds);
  }

  public SolveResult.WorkerSummary summary(double now) {
    return new SolveResult.WorkerSummary(
        name,
        remote(),
        capacity,
        busy.total(),
        Collections.unmodifiableMap(new TreeMap<>(tasks)),
        busy.timeline(now, Math.max(1, capacity)));
  }
}
