package org.wolfepack.bound;

import java.util.stream.IntStream;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.problem.Instance;

/**
 * The customers ranked by distance from the depot. Those from any rank on form a radial cut: enough
 * vehicles for their demand must drive out that far.
 *
 * @param distances by vertex, half of the shortest round trip; 0 if there is none
 * @param ranked the vertices, the depot first and the farthest last
 * @param vehicles by rank, the vehicles that the customers from that rank on need
 */
record DepotDistances(double[] distances, int[] ranked, int[] vehicles) {
  static DepotDistances of(Instance instance, WorkCounter work) {
    int size = instance.size();
    double[] out = instance.shortestWays(true);
    work.count(3L * size * size);
    double[] back = instance.shortestWays(false);
    double[] distances =
        IntStream.range(0, size)
            .mapToDouble(vertex -> (out[vertex] + back[vertex]) / 2)
            .map(distance -> distance < Instance.FORBIDDEN ? distance : 0)
            .toArray();
    int[] ranked = Ranking.sorted(IntStream.range(0, size), vertex -> distances[vertex]);
    int[] vehicles = new int[size];
    long demand = 0;
    for (int rank = size - 1; rank > 0; rank--) {
      demand += instance.demand(ranked[rank]);
      vehicles[rank] = instance.vehiclesFor(demand);
    }
    return new DepotDistances(distances, ranked, vehicles);
  }
}
