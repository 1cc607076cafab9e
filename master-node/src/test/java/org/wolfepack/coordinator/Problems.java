package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.wolfepack.coordinator.request.CheckpointOptions;
import org.wolfepack.coordinator.request.ClusterOptions;
import org.wolfepack.coordinator.request.Limits;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.coordinator.request.Recording;
import org.wolfepack.coordinator.request.SearchFile;
import org.wolfepack.coordinator.request.Simulation;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.formulation.Routing;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.plugin.NodeOrder;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.protocol.HostPort;
import org.wolfepack.protocol.Parallelism;
import org.wolfepack.protocol.Security;
import org.wolfepack.search.Method;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;
import org.wolfepack.settings.Tunable;

/** Small seeded instances, their optima by dynamic programming, and requests to solve them. */
public final class Problems {
  static final double THESIS_OPTIMUM = 212;

  private Problems() {}

  /** P-n19-k2 for the real engine, weakened so that it has to branch. */
  static Request thesis() {
    Instance instance =
        InstanceReader.read(Path.of("../instances/P-n19-k2.vrp"), ReadOptions.DEFAULTS).instance();
    return request(instance)
        .method(new BranchCutAndPrice(null))
        .without(
            Technique.CAPACITY_CUTS,
            Technique.RANK1_CUTS,
            Technique.DYNAMIC_NG,
            Technique.ENUMERATION);
  }

  /** The same, for workers that are made to fail. */
  static Request faulty() {
    return thesis().without(Technique.EDGE_FORMULATION).method(new FaultyEngine());
  }

  /** Asymmetric costs from 1 to 50, a free fleet, and about three customers to a route. */
  public static Instance random(int customers, long seed) {
    Random random = new Random(seed);
    int size = customers + 1;
    double[] costs = random.ints((long) size * size, 1, 51).asDoubleStream().toArray();
    long[] demands =
        IntStream.range(0, size)
            .mapToLong(vertex -> vertex == 0 ? 0 : 1 + random.nextInt(5))
            .toArray();
    List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
    return Instance.cvrp(
        "random", ids, costs, new Demands(demands, 10, 0), Fleet.free("test"), null, null);
  }

  /** The optimum with a free fleet. */
  static double optimum(Instance instance) {
    int n = instance.customers();
    double[][] path = new double[1 << n][n];
    double[] route = new double[1 << n];
    double[] cover = new double[1 << n];
    for (int set = 1; set < 1 << n; set++) {
      long load = 0;
      route[set] = Double.POSITIVE_INFINITY;
      for (int last = 0; last < n; last++) {
        path[set][last] = set == 1 << last ? instance.cost(0, last + 1) : Double.POSITIVE_INFINITY;
        if ((set >> last & 1) == 0) continue;
        load += instance.demand(last + 1);
        for (int before = 0; before < n && set != 1 << last; before++) {
          path[set][last] =
              Math.min(
                  path[set][last],
                  path[set ^ 1 << last][before] + instance.cost(before + 1, last + 1));
        }
        route[set] = Math.min(route[set], path[set][last] + instance.cost(last + 1, 0));
      }
      if (load > instance.capacity()) route[set] = Double.POSITIVE_INFINITY;
      cover[set] = Double.POSITIVE_INFINITY;
      for (int part = set; part > 0; part = (part - 1) & set)
        cover[set] = Math.min(cover[set], route[part] + cover[set ^ part]);
    }
    return cover[(1 << n) - 1];
  }

  static Request request(Instance instance) {
    return new Request(new Routing(instance));
  }

  static Request request(SearchProblem problem) {
    return new Request(problem);
  }

  /** A request with the defaults that most tests want. */
  static final class Request {
    private final SearchProblem problem;
    private Settings settings = Settings.DEFAULTS.switchingOff(Set.of(Technique.HEURISTIC));
    private Method method = Toy.PLAIN;
    private int threads = 1;
    private double upperBound = Double.POSITIVE_INFINITY;
    private Limits limits = Limits.NONE;
    private ClusterOptions cluster;
    private Simulation simulation;
    private CheckpointOptions checkpoint;
    private final Map<SearchFile, Path> files = new EnumMap<>(SearchFile.class);
    private NodeOrder order = NodeOrder.BEST_BOUND;
    private Path certificate;

    private Request(SearchProblem problem) {
      this.problem = problem;
    }

    Request withHeuristic() {
      settings = Settings.DEFAULTS;
      return this;
    }

    Request set(Tunable tunable, double value) {
      settings = settings.with(tunable, value);
      return this;
    }

    Request without(Technique... techniques) {
      settings = settings.switchingOff(List.of(techniques));
      return this;
    }

    Request method(Method value) {
      method = value;
      return this;
    }

    Request order(NodeOrder value) {
      order = value;
      return this;
    }

    Request threads(int value) {
      threads = value;
      return this;
    }

    Request upperBound(double value) {
      upperBound = value;
      return this;
    }

    Request limits(Duration time, double gapPercent, long nodes) {
      limits = new Limits(time, gapPercent, nodes);
      return this;
    }

    Request listen(int port, int waitFor, Parallelism parallelism, Path key) {
      cluster =
          new ClusterOptions(
              new HostPort("127.0.0.1", port), waitFor, parallelism, new Security(key, false));
      return this;
    }

    Request simulate(int machines, Parallelism parallelism) {
      simulation = new Simulation(machines, parallelism);
      return this;
    }

    Request seed(long value) {
      settings = settings.withSeed(value);
      return this;
    }

    Request checkpoint(Path directory) {
      checkpoint = new CheckpointOptions(directory, Duration.ofMillis(100));
      return this;
    }

    Request trace(Path file) {
      files.put(SearchFile.TRACE, file);
      return this;
    }

    Request certificate(Path file) {
      certificate = file;
      return this;
    }

    SolveRequest build() {
      return new SolveRequest(
          problem,
          settings,
          method,
          threads,
          upperBound,
          null,
          limits,
          cluster,
          simulation,
          checkpoint,
          new Recording(files, new Provenance(1, List.of()), 0),
          certificate,
          Plugins.NONE,
          order);
    }

    SolveRun start() {
      return SolveRun.start(build(), progress -> {});
    }

    SolveResult solve() throws InterruptedException {
      try (SolveRun run = start()) {
        return run.await();
      }
    }
  }

  static void assertOptimal(SolveResult result, Instance instance) {
    assertThat(result.failure()).isNull();
    assertThat(result.status()).isEqualTo(SolveResult.Status.OPTIMAL);
    assertThat(result.solution().cost())
        .isEqualTo(optimum(instance))
        .isEqualTo(result.lowerBound());
  }

  static void assertThesisOptimum(SolveResult result) {
    assertThat(result.failure()).isNull();
    assertThat(result.status()).isEqualTo(SolveResult.Status.OPTIMAL);
    assertThat(result.solution().cost()).isEqualTo(THESIS_OPTIMUM).isEqualTo(result.lowerBound());
  }
}
