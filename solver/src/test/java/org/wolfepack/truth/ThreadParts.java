package org.wolfepack.truth;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
    CyclicBarrier barrier = new CyclicBarrier(parts);
    long[][][] given = new long[parts][parts][];
    List<CompletableFuture<R>> results =
        IntStream.range(0, parts)
            .mapToObj(
                part ->
                    CompletableFuture.supplyAsync(
                        () -> job.run(compute, new Link(part, parts, barrier, given)),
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

  private record Link(int part, int parts, CyclicBarrier barrier, long[][][] given)
      implements Exchange {
    @Override
    public List<long[]> swap(IntFunction<long[]> forPart) {
      for (int to = 0; to < parts; to++) given[to][part] = forPart.apply(to);
      await();
      List<long[]> all = List.of(given[part]);
      await();
      return all;
    }

    private void await() {
      try {
        barrier.await(1, TimeUnit.MINUTES);
      } catch (Exception e) {
        throw new AssertionError("the parts fell out of step", e);
      }
    }
  }
}
