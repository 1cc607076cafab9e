package org.wolfepack.truth;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.LocalJobRunner;

/** Runs every divisible job in several parts, on threads that share nothing but their exchanges. */
public record ThreadParts(RoutingContext compute, int parts) implements JobRunner {
  @Override
  public <R> List<R> divide(Job<R> job) {
    if (parts == 1 || !job.divisible()) return new LocalJobRunner(compute).divide(job);
    List<BlockingQueue<long[]>> channels =
        Stream.<BlockingQueue<long[]>>generate(LinkedBlockingQueue::new)
            .limit((long) parts * parts)
            .toList();
    List<CompletableFuture<R>> results =
        IntStream.range(0, parts)
            .mapToObj(
                part ->
                    CompletableFuture.supplyAsync(
                        () -> job.run(compute, new Link(part, parts, channels)),
                        task -> new Thread(task).start()))
            .toList();
    return results.stream().map(CompletableFuture::join).toList();
  }

  @Override
  public <R> List<R> each(List<? extends Job<R>> jobs) {
    return new LocalJobRunner(compute).each(jobs);
  }

  @Override
  public int width() {
    return parts;
  }

  private record Link(int part, int parts, List<BlockingQueue<long[]>> channels)
      implements Exchange {
    @Override
    public void send(int to, long[] values) {
      channels.get(part * parts + to).add(values);
    }

    @Override
    public long[] receive(int from) {
      try {
        return Objects.requireNonNull(
            channels.get(from * parts + part).poll(1, TimeUnit.MINUTES),
            "the parts fell out of step");
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }
}
