package org.wolfepack.worker;

import java.util.HashMap;
import java.util.Map;
import org.wolfepack.parallel.Job;

/** Learns what it costs to have a job done elsewhere, to send only those that gain more. */
final class SendingCost {
  /** A divided job makes a few dozen exchanges, each of them one way. */
  private static final int ROUND_TRIPS_DIVIDED = 20;

  /** A ping is answered at once; a job must also be encoded, and wake a thread at each end. */
  private static final double LEAST_ROUND_TRIP = 0.01;

  private static final double MARGIN = 2;
  private static final double LEARNING_RATE = 0.3;

  /** An estimate that keeps jobs at home is never measured again, so it has to fade. */
  private static final double FADING = 0.95;

  private final Map<String, Double> secondsByKind = new HashMap<>();
  private final Map<String, Double> guessedByKind = new HashMap<>();
  private final Map<String, Double> takenByKind = new HashMap<>();

  /** Whether sending {@code job} whole, or dividing it if {@code parts} is over 1, saves time. */
  synchronized boolean pays(Job<?> job, int parts, double roundTripSeconds) {
    boolean divided = parts > 1;
    double gain = secondsHere(job) * (divided ? 1 - 1.0 / parts : 1);
    double least =
        Math.max(roundTripSeconds, LEAST_ROUND_TRIP) * (divided ? ROUND_TRIPS_DIVIDED : 2);
    if (gain <= least) return false;
    double measured = secondsByKind.getOrDefault(key(job, divided), 0.0);
    if (gain > MARGIN * measured) return true;
    secondsByKind.put(key(job, divided), measured * FADING);
    return false;
  }

  /** Takes the time that a job needed beyond its fastest part: messages, and slow partners. */
  synchronized void measured(Job<?> job, boolean divided, double seconds) {
    double old = secondsByKind.getOrDefault(key(job, divided), 0.0);
    secondsByKind.put(key(job, divided), old + LEARNING_RATE * (seconds - old));
  }

  /** Takes the time of a job that stayed, to correct later jobs' guesses for this machine. */
  synchronized void ranHere(Job<?> job, double seconds) {
    if (job.expectedSeconds() <= 0) return;
    String key = key(job, job.divisible());
    guessedByKind.merge(key, job.expectedSeconds(), (old, latest) -> FADING * old + latest);
    takenByKind.merge(key, seconds, (old, latest) -> FADING * old + latest);
  }

  private double secondsHere(Job<?> job) {
    String key = key(job, job.divisible());
    double slowness = takenByKind.getOrDefault(key, 1.0) / guessedByKind.getOrDefault(key, 1.0);
    return slowness * job.expectedSeconds();
  }

  private static String key(Job<?> job, boolean divided) {
    return divided ? "divided " + job.kind() : job.kind();
  }
}
