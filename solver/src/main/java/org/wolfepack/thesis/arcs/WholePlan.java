package org.wolfepack.thesis.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.Instance;

/**
 * An integer point of the two-index model. Its arcs are those of an {@link EdgeNode}: with
 * symmetric costs edges, which have the same optimum and spare the search each route's mirror
 * image.
 *
 * @param arcs ascending; an edge that is driven both ways appears twice
 */
record WholePlan(int[] arcs, double cost, double vehicles) {
  /** The plan with these flows, or null if they are fractional. */
  static @Nullable WholePlan at(Instance instance, Map<Integer, Double> flows) {
    if (flows.values().stream().anyMatch(Roundoff::isFractional)) return null;
    int[] arcs =
        flows.entrySet().stream()
            .flatMapToInt(arc -> IntStream.generate(arc::getKey).limit(Math.round(arc.getValue())))
            .sorted()
            .toArray();
    return new WholePlan(
        arcs,
        Arrays.stream(arcs).mapToDouble(arc -> instance.costs()[arc]).sum(),
        Arrays.stream(arcs).mapToDouble(arc -> vehicles(instance, arc)).sum());
  }

  /** How many vehicles one use of an arc stands for. */
  static double vehicles(Instance instance, int arc) {
    if (arc >= instance.size()) return 0;
    return instance.isSymmetric() ? 0.5 : 1;
  }

  boolean suitsFleet(Instance instance) {
    return instance.fleet().allows((int) vehicles);
  }

  boolean keepsTo(Instance instance, EdgeBound decision) {
    int decided = decision.from() * instance.size() + decision.to();
    long uses = Arrays.stream(arcs).filter(arc -> arc == decided).count();
    return decision.lower() <= uses && uses <= decision.upper();
  }

  /** Its routes and subtours, as {@link org.wolfepack.thesis.sets.SubsetRelaxation} reads them. */
  List<int[]> routes(Instance instance) {
    List<Integer> unused = new ArrayList<>(Arrays.stream(arcs).boxed().toList());
    List<int[]> routes = new ArrayList<>();
    // The arcs from the depot come first, so subtours are what is left after the routes.
    while (!unused.isEmpty()) {
      int start = unused.get(0) / instance.size();
      IntStream.Builder stops = IntStream.builder().add(start);
      int at = start;
      do {
        at = leave(instance, at, unused);
        stops.add(at);
      } while (at != start);
      routes.add(stops.build().filter(vertex -> vertex != 0).toArray());
    }
    return routes;
  }

  private static int leave(Instance instance, int vertex, List<Integer> unused) {
    for (int k = 0; k < unused.size(); k++) {
      int from = unused.get(k) / instance.size();
      int to = unused.get(k) % instance.size();
      if (from == vertex || (instance.isSymmetric() && to == vertex)) {
        unused.remove(k);
        return from + to - vertex;
      }
    }
    throw new IllegalStateException("a plan has no way out of vertex " + vertex);
  }
}
