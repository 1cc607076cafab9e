package org.wolfepack.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingMethod;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.master.Priced;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.parallel.ComputePool;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Stopped;
import org.wolfepack.pricing.labelling.PricingJob;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** Times one exact pricing at root duals on one thread and on two. See docs/benchmarks.md. */
@State(Scope.Benchmark)
public class PricingBenchmark {
  private static final Map<Integer, PricingJob> JOBS = new ConcurrentHashMap<>();

  /** The duals are the root's first at which this many rank-1 cuts have a price. */
  @Param({"0", "100"})
  public int cuts;

  @Param({"1", "2"})
  public int threads;

  private RoutingContext compute;
  private ComputePool pool;
  private PricingJob job;

  @Test
  void run() throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include("PricingBenchmark")
        .forks(0)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MILLISECONDS)
        .warmupIterations(3)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(6)
        .measurementTime(TimeValue.seconds(1));
    assertThat(new Runner(options.build()).run()).hasSize(4);
  }

  @Setup
  public void findDuals() {
    Instance instance =
        InstanceReader.read(Path.of(System.getProperty("instance")), ReadOptions.DEFAULTS)
            .instance();
    Settings settings = Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC));
    pool = new ComputePool(threads);
    compute = new RoutingContext(instance, settings, pool, Stop.NEVER);
    if (!JOBS.containsKey(cuts)) solveRootUntilFound();
    job = JOBS.get(cuts);
  }

  private void solveRootUntilFound() {
    JobRunner local = new LocalJobRunner(compute);
    JobRunner recording =
        new JobRunner() {
          @Override
          public <R> List<R> divide(Job<R> asked) {
            if (asked instanceof PricingJob pricing
                && pricing.stage().isExact()
                && pricing.duals().constraints().stream().filter(Rank1Cut.class::isInstance).count()
                    >= cuts) {
              JOBS.put(cuts, pricing);
              throw new Stopped();
            }
            return local.divide(asked);
          }

          @Override
          public <R> List<R> each(List<? extends Job<R>> jobs) {
            return local.each(jobs);
          }

          @Override
          public int width() {
            return local.width();
          }
        };
    RoutingMethod method = new BranchCutAndPrice(null);
    Engine engine =
        method.open(
            compute,
            new RouteIncumbent(compute.instance(), Double.POSITIVE_INFINITY, solution -> {}),
            new Statistics(),
            step -> {});
    Subproblem root = method.root(compute.instance(), compute.settings());
    assertThatThrownBy(
            () -> engine.solve(root, new NodeContext(recording, Stop.NEVER, bound -> {})))
        .isInstanceOf(Stopped.class);
  }

  /** The caller must be one of the pool's threads, or there would be a thread too many. */
  @Benchmark
  public Priced price() {
    return CompletableFuture.supplyAsync(() -> job.run(compute, Exchange.ALONE), pool).join();
  }

  @TearDown
  public void close() {
    pool.close();
  }
}
