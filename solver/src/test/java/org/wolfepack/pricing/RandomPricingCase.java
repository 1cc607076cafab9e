package org.wolfepack.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wolfepack.branching.CountBranch;
import org.wolfepack.branching.Quantity;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Duals;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.settings.Settings;
import org.wolfepack.truth.OddInstances;

/** A small pricing problem with random duals on every kind of row, solved by listing all walks. */
public record RandomPricingCase(Instance instance, NgSets ng, Duals duals) {
  public static RandomPricingCase of(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Instance instance = OddInstances.of(seed, 5, 7);
    return new RandomPricingCase(
        instance, NgSets.nearest(instance, random.nextInt(3, 8)), duals(instance, random));
  }

  public RandomPricingCase withOtherDuals(long seed) {
    return new RandomPricingCase(instance, ng, duals(instance, new SplittableRandom(~seed)));
  }

  /** The same prices, on rank-1 cuts that forget nothing. */
  public RandomPricingCase withFullMemory() {
    List<Constraint> rows =
        duals.constraints().stream()
            .map(row -> row instanceof Rank1Cut cut ? cut.withMemory(CutMemory.FULL) : row)
            .toList();
    return new RandomPricingCase(instance, ng, new Duals(1, duals.base(), rows, duals.prices(), 0));
  }

  private static Duals duals(Instance instance, SplittableRandom random) {
    double unit =
        0.001
            + Arrays.stream(instance.costs())
                .sorted()
                .skip(instance.costs().length / 2)
                .findFirst()
                .orElseThrow();
    List<Constraint> rows = new ArrayList<>();
    double[] prices = new double[random.nextInt(3) == 0 ? 60 : random.nextInt(8)];
    for (int row = 0; row < prices.length; row++) {
      Constraint constraint = constraint(instance, random);
      rows.add(constraint);
      prices[row] =
          random.nextDouble(unit * 3 / prices.length) * (constraint.lower() > 0 ? 0.5 : -1);
    }
    return new Duals(
        1, random.doubles(instance.size(), -0.3 * unit, 2 * unit).toArray(), rows, prices, 0);
  }

  private static Constraint constraint(Instance instance, SplittableRandom random) {
    int size = instance.size();
    int[] customers =
        random.ints(1, size).distinct().limit(random.nextInt(1, 6)).sorted().toArray();
    int kind = random.nextInt(11);
    if (kind >= 8) {
      Quantity quantity =
          switch (kind) {
            case 8 -> new Quantity.Entries(bits(customers));
            case 9 -> new Quantity.Flow(bits(0), bits(customers));
            default -> new Quantity.Legs(instance.cost(0, customers[0]));
          };
      return new CountBranch(quantity, 1, 1.5).arcRow(random.nextBoolean());
    }
    if (kind == 0) return new CapacityCut(customers, 1);
    if (kind == 1) {
      int from = random.nextInt(customers[0]);
      return random.nextBoolean()
          ? EdgeBound.atLeast(from, customers[0], 1)
          : EdgeBound.atMost(from, customers[0], 0);
    }
    int denominator = random.nextInt(2, 6);
    int[] vertices =
        IntStream.concat(Arrays.stream(customers), random.ints(kind % 2 * 2L, 1, size))
            .distinct()
            .sorted()
            .toArray();
    int[] edges =
        IntStream.range(0, size * size)
            .filter(edge -> edge >= size && edge / size < edge % size && random.nextInt(4) == 0)
            .map(edge -> (edge / size) << 16 | edge % size)
            .toArray();
    CutMemory memory = kind == 2 ? CutMemory.FULL : new CutMemory(false, vertices, edges);
    return new Rank1Cut(
        customers, random.ints(customers.length, 1, denominator).toArray(), denominator, memory);
  }

  private static BitSet bits(int... vertices) {
    return Arrays.stream(vertices).collect(BitSet::new, BitSet::set, BitSet::or);
  }

  public RoutingContext compute(ThreadTeam team, int levels) {
    Settings settings =
        Settings.DEFAULTS
            .with(RoutingTunables.LEVELS, levels)
            .with(RoutingTunables.REMOTE_LEVELS, 1)
            .with(RoutingTunables.EXCHANGE_WORK, levels % 3 == 0 ? 1e-4 : 0);
    return new RoutingContext(instance, settings, team, Stop.NEVER);
  }

  public double tolerance() {
    return 1e-9 * (1 + Arrays.stream(duals.base()).map(Math::abs).sum());
  }

  /** Straight from the definition of a reduced cost. */
  public double reducedCost(int[] stops) {
    double cost = instance.routeCost(Route.of(stops)) - duals.base()[0];
    for (int stop : stops) cost -= duals.base()[stop];
    MasterColumn route = Walks.prepare(instance, Route.of(stops));
    for (int row = 0; row < duals.prices().length; row++) {
      cost -=
          duals.prices()[row]
              * duals.constraints().get(row).compile(new Routing(instance)).of(route);
    }
    return cost;
  }

  /** Zero if none is negative. */
  public double least(List<int[]> walks) {
    return Math.min(0, walks.stream().mapToDouble(this::reducedCost).min().orElse(0));
  }

  public List<int[]> elementaryRoutes() {
    return walks(NgSets.nearest(instance, instance.size()));
  }

  /** All feasible walks under {@code sets}; there must be few enough to list. */
  public List<int[]> walks(NgSets sets) {
    List<int[]> walks = new ArrayList<>();
    extend(new int[0], Set.of(), sets, walks);
    return walks;
  }

  private void extend(int[] walk, Set<Integer> memory, NgSets sets, List<int[]> walks) {
    for (int next = 1; next < instance.size(); next++) {
      int[] longer = Arrays.copyOf(walk, walk.length + 1);
      longer[walk.length] = next;
      if (memory.contains(next) || instance.load(longer) > instance.capacity()) continue;
      if (instance.fits(Route.of(longer))) walks.add(longer);
      Set<Integer> kept =
          Arrays.stream(sets.members()[next])
              .filter(memory::contains)
              .boxed()
              .collect(Collectors.toCollection(HashSet::new));
      kept.add(next);
      extend(longer, kept, sets, walks);
    }
  }
}
