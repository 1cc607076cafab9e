package org.wolfepack.worker;

import java.util.HashMap;
import java.util.Map;
import org.wolfepack.parallel.Job;

/** Learns what it costs to have a job done elsewhere, to send only those that gain more. */
final class SendingCost {
  /** What it takes to send a job and have it answered, until that has been measured. */
  private static final int ROUND_TRIPS = 2;

  /** A ping is answered at once; a job must also be encoded, and wake a thread at each end. */
  private static final double LEAST_ROUND_TRIP = 0.01;

  /** The parts of a job together do about so many times its work. */
  private static final double DIVIDED_WORK = 1.3;

  private static final double MARGIN = 1.3;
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
    double least = Math.max(roundTripSeconds, LEAST_ROUND_TRIP) * ROUND_TRIPS;
    if (gain <= least) return false;
    double measured = secondsByKind.getOrDefault(key(job, divided), 0.0);
    if (gain > MARGIN * measured) return true;
    secondsByKind.put(key(job, divided), measured * FADING);
    return false;
  }

  /**
   * Takes the time that a job needed beyond its fastest part: messages, and slow partners. A first
   * connection or a pause may take any time, so one job counts for no more than its own length.
   */
  synchronized void measured(Job<?> job, boolean divided, double seconds) {
    double old = secondsByKind.getOrDefault(key(job, divided), 0.0);
    secondsByKind.put(
        key(job, divided), old + LEARNING_RATE * (Math.min(seconds, secondsHere(job)) - old));
  }

  /** Takes the time for which each part of a job computed, to correct later jobs' guesses. */
  synchronized void computed(Job<?> job, int parts, double secondsEach) {
    if (job.expectedSeconds() <= 0) return;
    double seconds = parts == 1 ? secondsEach : secondsEach * parts / DIVIDED_WORK;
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
