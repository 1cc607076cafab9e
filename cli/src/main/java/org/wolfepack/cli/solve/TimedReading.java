package org.wolfepack.cli.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.Daemons;

/**
 * Reads a solve's files on a thread of their own, so that the time limit holds meanwhile, even on a
 * pipe that stalls.
 */
final class TimedReading {
  /**
   * A small file is always read, so that even a limit of 0 gives its bound and its initial plan.
   */
  private static final Duration GRACE = Duration.ofMillis(1200);

  private TimedReading() {}

  /**
   * Empty if it took too long. Whatever the reading throws is thrown here.
   *
   * @param left of the time limit, which may have passed; null if there is none
   */
  static <T> Optional<T> within(@Nullable Duration left, Supplier<T> reading)
      throws InterruptedException {
    if (left == null) return Optional.of(reading.get());
    FutureTask<T> task = new FutureTask<>(reading::get);
    Daemons.named("reading").newThread(task).start();
    try {
      return Optional.of(
          task.get(
              (left.isNegative() ? GRACE : left.plus(GRACE)).toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException late) {
      return Optional.empty();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) throw error;
      throw (RuntimeException) failed.getCause();
    }
  }
}
