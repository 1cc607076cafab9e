package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RichModel;
import org.wolfepack.problem.TypedRoutes;
import org.wolfepack.problem.VehicleType;

/** Makes part of a solution from a relaxation's routes, preferring those that it uses most. */
public record HintRounding(Instance instance, SplittableRandom random) {
  /** A route is dropped if earlier ones have taken more than this share of its customers. */
  private static final double MOST_TAKEN = 0.4;

  /** Within the fleet, and with no customer twice. Some are missing, and limits may be broken. */
  public List<int[]> routes(Heuristic.Hint hint) {
    double[] keys =
        DoubleStream.of(hint.values()).map(value -> -value * (0.3 + random.nextDouble())).toArray();
    RichModel model = instance.model();
    int[] spare =
        model == null
            ? new int[] {instance.maxRoutes()}
            : model.types().stream().mapToInt(VehicleType::count).toArray();
    BitSet taken = new BitSet();
    List<int[]> routes = new ArrayList<>();
    for (int at :
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparingDouble(route -> keys[route]))
            .toList()) {
      int type = TypedRoutes.type(hint.routes().get(at));
      int[] all = TypedRoutes.stops(hint.routes().get(at));
      int[] left = IntStream.of(all).distinct().filter(stop -> !taken.get(stop)).toArray();
      if (spare[type] == 0
          || routes.size() == instance.maxRoutes()
          || left.length < (1 - MOST_TAKEN) * all.length) continue;
      spare[type]--;
      IntStream.of(left).forEach(taken::set);
      routes.add(TypedRoutes.of(type, left));
    }
    return routes;
  }
}
