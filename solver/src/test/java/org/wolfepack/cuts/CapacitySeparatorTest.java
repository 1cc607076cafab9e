package org.wolfepack.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.parallel.ComputePool;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;

class CapacitySeparatorTest {
  private static final double LEAST = 0.01;

  @Test
  void isExactOnIntegerPoints() {
    int violated = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Instance instance = instance(1 + random.nextInt(10), random);
      EdgeFlows flows = mixture(instance, 1, seed % 2 == 0, 1.3, random);
      boolean exists = worstViolation(instance, flows) >= LEAST;
      assertThat(separate(instance, flows).isEmpty()).as("seed %d", seed).isEqualTo(!exists);
      if (exists) violated++;
    }
    assertThat(violated).isBetween(50, 350);
  }

  @Test
  void findsACutOnFractionalPointsWheneverBruteForceDoes() {
    int violated = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Instance instance = instance(11, random);
      EdgeFlows flows = mixture(instance, 2 + seed % 3, seed % 9 == 0, 1.1, random);
      boolean exists = worstViolation(instance, flows) >= LEAST;
      assertThat(separate(instance, flows).isEmpty()).as("seed %d", seed).isEqualTo(!exists);
      if (exists) violated++;
    }
    assertThat(violated).isBetween(50, 290);
  }

  @Test
  void givesTheSameCutsOnAnyNumberOfThreads() {
    Random random = new Random(1);
    Instance instance = instance(120, random);
    EdgeFlows flows = mixture(instance, 2, true, 3, random);
    try (ComputePool pool = new ComputePool(3)) {
      assertThat(new CapacitySeparator(instance, true).separate(flows, 20, LEAST, pool))
          .hasSize(20)
          .usingRecursiveComparison()
          .isEqualTo(separate(instance, flows));
    }
  }

  /** Separates, and checks that the cuts are valid, violated and in order. */
  private static List<CapacityCut> separate(Instance instance, EdgeFlows flows) {
    List<CapacityCut> cuts =
        new CapacitySeparator(instance, true).separate(flows, 20, LEAST, ThreadTeam.SOLO);
    double previous = Double.POSITIVE_INFINITY;
    for (CapacityCut cut : cuts) {
      assertThat(cut.customers()).isNotEmpty().isSorted().doesNotContain(0);
      assertThat(cut.vehicles()).isEqualTo(instance.vehiclesFor(instance.load(cut.customers())));
      double violation = violation(instance, flows, cut.customers());
      assertThat(violation).isBetween(LEAST - 1e-6, previous + 1e-5);
      previous = violation;
    }
    return cuts;
  }

  private static double worstViolation(Instance instance, EdgeFlows flows) {
    return IntStream.range(1, 1 << instance.customers())
        .mapToObj(
            set -> IntStream.range(1, instance.size()).filter(c -> ((set >> (c - 1)) & 1) == 1))
        .mapToDouble(set -> violation(instance, flows, set.toArray()))
        .max()
        .orElseThrow();
  }

  private static double violation(Instance instance, EdgeFlows flows, int[] customers) {
    boolean[] inside = new boolean[instance.size()];
    for (int customer : customers) inside[customer] = true;
    double crossing = 0;
    for (int e = 0; e < flows.flow().length; e++) {
      if (inside[flows.from()[e]] != inside[flows.to()[e]]) crossing += flows.flow()[e];
    }
    return instance.vehiclesFor(instance.load(customers)) - crossing / 2;
  }

  private static Instance instance(int customers, Random random) {
    long[] demands = random.longs(customers + 1, -3, 15).map(d -> Math.max(0, d)).toArray();
    demands[0] = 0;
    List<String> ids = IntStream.rangeClosed(0, customers).mapToObj(Integer::toString).toList();
    double[] costs = new double[ids.size() * ids.size()];
    return Instance.cvrp("", ids, costs, new Demands(demands, 20, 0), Fleet.free(""), null, null);
  }

  /** The mean of plans that differ by a few swaps, with routes loaded up to {@code overload}. */
  private static EdgeFlows mixture(
      Instance instance, int plans, boolean subtours, double overload, Random random) {
    int size = instance.size();
    double[] flow = new double[size * size];
    List<Integer> order = new ArrayList<>(IntStream.range(1, size).boxed().toList());
    for (int plan = 0; plan < plans; plan++) {
      for (int swap = 0; swap < 3; swap++) {
        Collections.swap(order, random.nextInt(size - 1), random.nextInt(size - 1));
      }
      for (int next = 0; next < order.size(); ) {
        List<Integer> cycle = new ArrayList<>();
        long load = 0;
        for (; next < order.size(); next++) {
          load += instance.demand(order.get(next));
          if (load > overload * instance.capacity()) break;
          cycle.add(order.get(next));
        }
        if (cycle.size() < 2 || !subtours || random.nextInt(4) > 0) cycle.add(0);
        for (int k = 0; k < cycle.size(); k++) {
          int a = cycle.get(k);
          int b = cycle.get((k + 1) % cycle.size());
          flow[Math.min(a, b) * size + Math.max(a, b)] += 1.0 / plans;
        }
      }
    }
    int[] used = IntStream.range(0, flow.length).filter(e -> flow[e] > 0).toArray();
    return new EdgeFlows(
        Arrays.stream(used).map(e -> e / size).toArray(),
        Arrays.stream(used).map(e -> e % size).toArray(),
        Arrays.stream(used).mapToDouble(e -> flow[e]).toArray());
  }
}
