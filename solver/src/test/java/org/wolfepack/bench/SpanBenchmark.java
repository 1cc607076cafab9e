package org.wolfepack.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingMethod;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.labelling.PricingJob;
import org.wolfepack.pricing.reduction.ReductionJob;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/**
 * What 16 threads would gain on each kind of labelling, by work and span. It times every iteration
 * of every loop on one thread, and deals them to 16 as they come free. See docs/benchmarks.md.
 */
class SpanBenchmark implements ThreadTeam {
  private static final int THREADS = 16;

  /** What it takes threads to begin and end a loop together. */
  private static final long NANOS_PER_LOOP = 10_000;

  private static final List<GarbageCollectorMXBean> COLLECTORS =
      ManagementFactory.getGarbageCollectorMXBeans();

  /** By kind of job, its nanoseconds on one thread and on all. */
  private final Map<String, long[]> byKind = new TreeMap<>();

  private long savedNanos;

  @Test
  void run() {
    Instance instance =
        InstanceReader.read(Path.of(System.getProperty("instance")), ReadOptions.DEFAULTS)
            .instance();
    Settings settings =
        Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC, Technique.EDGE_FORMULATION));
    RoutingContext compute = new RoutingContext(instance, settings, ThreadTeam.SOLO, Stop.NEVER);
    double upperBound = Double.parseDouble(System.getProperty("upperBound"));
    RoutingMethod method = new BranchCutAndPrice(null);
    method
        .open(
            compute,
            new RouteIncumbent(instance, upperBound, found -> {}),
            new Statistics(),
            step -> {})
        .solve(
            method.root(instance, settings),
            new NodeContext(timing(compute), Stop.NEVER, bound -> {}));

    byKind.forEach(
        (kind, nanos) ->
            System.out.printf(
                "%s: %.1f s, gain %.1f%n", kind, nanos[0] / 1e9, (double) nanos[0] / nanos[1]));
    assertThat(byKind).containsKey("pricing");
  }

  private JobRunner timing(RoutingContext compute) {
    RoutingContext timed =
        new RoutingContext(compute.instance(), compute.settings(), this, Stop.NEVER);
    JobRunner local = new LocalJobRunner(compute);
    return new JobRunner() {
      @Override
      public <R> List<R> divide(Job<R> job) {
        if (job instanceof PricingJob pricing && !pricing.stage().isExact())
          return local.divide(job);
        savedNanos = 0;
        long start = System.nanoTime();
        R result = job.run(timed, Exchange.ALONE);
        long nanos = System.nanoTime() - start;
        String kind =
            result instanceof ReductionJob.Reduced reduced && reduced.pool() == null
                ? "fixing"
                : job.kind();
        long[] sums = byKind.computeIfAbsent(kind, unused -> new long[2]);
        sums[0] += nanos;
        sums[1] += nanos - savedNanos;
        return List.of(result);
      }

      @Override
      public <R> List<R> each(List<? extends Job<R>> jobs) {
        return local.each(jobs);
      }

      @Override
      public int width() {
        return 1;
      }
    };
  }

  @Override
  public void forEach(int count, IntConsumer body) {
    long[] busy = new long[THREADS];
    for (int index = 0; index < count; index++) {
      long start = System.nanoTime();
      long collecting = collectorMillis();
      body.accept(index);
      // The collector's pauses use all threads, and belong to no iteration.
      long pause = 1_000_000 * (collectorMillis() - collecting);
      long nanos = System.nanoTime() - start;
      busy[0] += Math.max(0, nanos - pause);
      savedNanos += nanos - Math.min(nanos, pause) / THREADS;
      Arrays.sort(busy);
    }
    savedNanos -= busy[THREADS - 1] + NANOS_PER_LOOP;
  }

  private static long collectorMillis() {
    long millis = 0;
    for (GarbageCollectorMXBean collector : COLLECTORS) millis += collector.getCollectionTime();
    return millis;
  }
}
