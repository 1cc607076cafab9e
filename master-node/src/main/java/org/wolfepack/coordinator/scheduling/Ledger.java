package org.wolfepack.coordinator.scheduling;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.wolfepack.coordinator.request.MachineTime;
import org.wolfepack.coordinator.request.WorkerTime;
import org.wolfepack.protocol.TaskTimes;

/** Sorts the seconds of finished tasks by what they were good for. */
public final class Ledger {
  /** Beyond so many bounds, the least is taken to be needed. */
  private static final int MOST_BOUNDS = 10_000;

  private static final double FADING = 0.7;

  /** By running node's task, the seconds of the jobs that others have done for it. */
  private final Map<Long, Double> helped = new HashMap<>();

  /** By the bound that they started from, the seconds of nodes that may turn out to be extra. */
  private final TreeMap<Double, Double> byBound = new TreeMap<>();

  private double repeated;
  private double discarded;
  private double discardedOffers;
  private double recentOwn;
  private double recentHelp;

  /** A part of a job that its node waited for and got. One on the node's own thread is no help. */
  void onPart(long nodeTask, TaskTimes times, boolean isHelp) {
    repeated += times.repeatedSeconds();
    if (isHelp)
      helped.merge(nodeTask, times.computeSeconds() - times.repeatedSeconds(), Double::sum);
  }

  /** An offer that was answered. It is help to a node, but no work that one machine would do. */
  void onOffer(double seconds) {
    recentHelp += seconds;
  }

  void onDiscarded(double seconds, boolean wasOffer) {
    if (wasOffer) discardedOffers += seconds;
    else discarded += seconds;
  }

  /** {@code repeatedShare} is how much of it its siblings do too. */
  void onNode(long task, double bound, double ownSeconds, double repeatedShare) {
    double help = Objects.requireNonNullElse(helped.remove(task), 0.0);
    recentOwn = FADING * recentOwn + ownSeconds;
    recentHelp = FADING * recentHelp + help;
    repeated += repeatedShare * (ownSeconds + help);
    byBound.merge(bound, (1 - repeatedShare) * (ownSeconds + help), Double::sum);
    if (byBound.size() > MOST_BOUNDS) byBound.pollFirstEntry();
  }

  /** The seconds that recent nodes have left to others, for each of their own. */
  double helpShare() {
    return recentOwn > 0 ? recentHelp / recentOwn : 0;
  }

  /**
   * Divides the workers' own account more finely. Messages are handled on other threads, and are
   * taken to have used time in which those of the solve did not compute.
   */
  public MachineTime close(WorkerTime time, double messageSeconds, double lowerBound) {
    double above =
        byBound.tailMap(lowerBound, false).values().stream().mapToDouble(seconds -> seconds).sum();
    double lostOffers = Math.min(discardedOffers, time.speculative());
    double lost = Math.min(discarded, time.useful());
    double extra = Math.min(repeated + above, time.useful() - lost);
    double rest = time.waiting() + time.idle();
    double left = rest > messageSeconds ? 1 - messageSeconds / rest : 0;
    return new MachineTime(
        time.useful() - lost - extra,
        extra + time.speculative() - lostOffers,
        lost + lostOffers,
        (1 - left) * rest,
        left * time.waiting(),
        left * time.idle());
  }
}
