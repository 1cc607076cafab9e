package org.wolfepack.truth;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Help;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Offer;

/**
 * Plays a cluster. By its seed, a job is divided into any number of parts, and an offer is
 * declined, lost, or answered after some delay, so that answers overtake each other, and the help
 * that it promises comes and goes.
 */
public final class ErraticRunner implements JobRunner {
  private final JobRunner local;
  private final RoutingContext compute;
  private final SplittableRandom random;
  private final int longestDelay;

  public ErraticRunner(RoutingContext compute, SplittableRandom random) {
    this.compute = compute;
    this.random = random;
    local = new LocalJobRunner(compute);
    longestDelay = 1 << random.nextInt(5);
  }

  @Override
  public <R> List<R> divide(Job<R> job) {
    return new ThreadParts(compute, random.nextInt(3) == 0 ? random.nextInt(2, 6) : 1).divide(job);
  }

  @Override
  public <R> List<R> each(List<? extends Job<R>> jobs) {
    return local.each(jobs);
  }

  @Override
  public int width() {
    return 1 + random.nextInt(8);
  }

  @Override
  public Help help() {
    return random.nextInt(8) == 0
        ? Help.NONE
        : new Help(random.nextInt(8), 1 + random.nextInt(7), random.nextInt(20), 0);
  }

  @Override
  public <R> Offer<R> offer(Job<R> job) {
    return random.nextInt(10) == 0 ? Offer.declined() : new Delayed<>(job);
  }

  @Override
  public void awaitAny(List<? extends Offer<?>> offers) {}

  /**
   * It runs only once it is awaited, so a job that shares mutable state with its node goes wrong.
   */
  private final class Delayed<R> implements Offer<R> {
    private final Job<R> job;
    private int pollsLeft = random.nextInt(longestDelay + 1);
    private boolean lost = random.nextInt(8) == 0;

    Delayed(Job<R> job) {
      this.job = job;
    }

    @Override
    public boolean hasEnded() {
      return pollsLeft-- <= 0;
    }

    @Override
    public Optional<R> await() {
      return lost ? Optional.empty() : Optional.of(job.run(compute, Exchange.ALONE));
    }

    @Override
    public void withdraw() {
      lost = true;
    }
  }
}
