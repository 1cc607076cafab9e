package org.wolfepack.thesis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wolfepack.lp.HighsProgram;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;

/** Seeded instances: any fleet rule, whole or real costs of any size, asymmetric, zero demands. */
final class SmallInstances {
  private SmallInstances() {}

  static Instance random(int customers, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = customers + 1;
    boolean symmetric = random.nextBoolean();
    double scale = new double[] {1, 1, 0.37, 1e-6, 1e7}[random.nextInt(5)];
    double[] costs = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        costs[i * size + j] = symmetric && j < i ? costs[j * size + i] : scale * random.nextInt(40);
      }
    }
    long[] demands = random.longs(size, -1, 9).map(demand -> Math.max(0, demand)).toArray();
    demands[0] = 0;
    int vehicles = (int) (Arrays.stream(demands).sum() / 12) + 1 + random.nextInt(3) / 2;
    Fleet fleet =
        List.of(
                Fleet.free(""),
                Fleet.atMost(vehicles, ""),
                Fleet.exactly(vehicles, ""),
                Fleet.exactly(vehicles + 1, ""))
            .get(random.nextInt(4));
    List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
    return Instance.cvrp("", ids, costs, new Demands(demands, 12, 0), fleet, null, null);
  }

  /** The optimum of the directed model with every row written out; infinite if it has none. */
  static double listingEverySet(Instance instance, int maxSubset) {
    int size = instance.size();
    try (HighsProgram model = new HighsProgram(Stop.NEVER)) {
      double unit = Math.max(1e-9, instance.costRange().dearest() / 64);
      model.addColumns(
          IntStream.range(0, size * size)
              .mapToObj(
                  arc ->
                      new LinearProgram.Column(
                          instance.costs()[arc] / unit,
                          0,
                          arc / size == arc % size ? 0 : 1,
                          SparseVector.NONE))
              .toList());
      int all = (1 << size) - 1;
      for (int v = 0; v < size; v++) {
        int least = v == 0 ? instance.fleet().min() : 1;
        int most = v == 0 ? Math.min(size, instance.fleet().max()) : 1;
        model.addRows(
            List.of(arcs(size, 1 << v, all, least, most), arcs(size, all, 1 << v, least, most)));
      }
      for (int set = 2; set <= all; set += 2) {
        if (Integer.bitCount(set) > maxSubset) continue;
        int[] members = BitSet.valueOf(new long[] {set}).stream().toArray();
        int most = members.length - instance.vehiclesFor(instance.load(members));
        model.addRows(List.of(arcs(size, set, set, Double.NEGATIVE_INFINITY, most)));
      }
      double[] x = model.solveInteger(Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
      if (x == null) return Double.POSITIVE_INFINITY;
      return IntStream.range(0, x.length).mapToDouble(arc -> x[arc] * instance.costs()[arc]).sum();
    }
  }

  private static LinearProgram.Row arcs(
      int size, int tails, int heads, double lower, double upper) {
    double[] entries = new double[size * size];
    Arrays.setAll(entries, arc -> (tails >> (arc / size)) & (heads >> (arc % size)) & 1);
    return new LinearProgram.Row(lower, upper, SparseVector.of(entries));
  }
}
