package org.wolfepack.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingMethod;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.node.Node;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Stopped;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.plugin.Column;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** Times the simplex on a root's master with some hundred cuts. See docs/benchmarks.md. */
@State(Scope.Benchmark)
public class SimplexBenchmark {
  private static final int CUTS = 350;
  private static final int ROUTES_PER_ROUND = 150;
  private static final int CUTS_PER_ROUND = 50;

  private RoutingContext compute;
  private MasterState state;

  @Test
  void run() throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include("SimplexBenchmark")
        .forks(0)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MILLISECONDS)
        .warmupIterations(3)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(6)
        .measurementTime(TimeValue.seconds(1));
    assertThat(new Runner(options.build()).run()).hasSize(2);
  }

  @Setup
  public void findMaster() {
    Instance instance =
        InstanceReader.read(Path.of(System.getProperty("instance")), ReadOptions.DEFAULTS)
            .instance();
    Settings settings =
        Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC, Technique.EDGE_FORMULATION));
    compute = new RoutingContext(instance, settings, ThreadTeam.SOLO, Stop.NEVER);
    RoutingMethod method = new BranchCutAndPrice(null);
    Engine engine =
        method.open(
            compute,
            new RouteIncumbent(instance, Double.POSITIVE_INFINITY, solution -> {}),
            new Statistics(),
            step -> {});
    NodeContext watching =
        new NodeContext(
            new LocalJobRunner(compute),
            Stop.NEVER,
            bound -> {},
            snapshot -> {
              state = ((Node) snapshot.get()).master();
              if (state.constraints().size() >= CUTS) throw new Stopped();
            });
    try {
      engine.solve(method.root(instance, settings), watching);
    } catch (Stopped enough) {
      assertThat(state.constraints()).hasSizeGreaterThanOrEqualTo(CUTS);
    }
  }

  /** The primal simplex, as in column generation. */
  @Benchmark
  public double addRoutes() {
    try (Master master = new Master(compute, state.restarted(state.constraints(), List.of()))) {
      for (List<Column> routes : rounds(state.columns(), ROUTES_PER_ROUND)) {
        master.addColumns(routes);
        master.solve();
      }
      return master.solve();
    }
  }

  /** The dual simplex, as in cutting. */
  @Benchmark
  public double addCuts() {
    try (Master master = new Master(compute, state.restarted(List.of(), state.columns()))) {
      for (List<Constraint> cuts : rounds(state.constraints(), CUTS_PER_ROUND)) {
        master.addConstraints(cuts);
        master.solve();
      }
      return master.solve();
    }
  }

  private static <T> List<List<T>> rounds(List<T> all, int size) {
    List<List<T>> rounds = new ArrayList<>();
    for (int first = 0; first < all.size(); first += size)
      rounds.add(all.subList(first, Math.min(all.size(), first + size)));
    return rounds;
  }
}
