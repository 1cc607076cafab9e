package org.wolfepack.pricing;

import java.util.Arrays;
import org.wolfepack.cuts.CutStates;
import org.wolfepack.parallel.Team;

/** A finished labelling arranged for joins: at each vertex, by load level and then by cost. */
final class Completions {
  private final Levels levels;
  private final CutStates cuts;
  private final Shelf[] shelves;

  /** One vertex's labels; {@code least} is by level, over that level and all below it. */
  record Shelf(
      long[] data,
      int stride,
      int[] levelStarts,
      double[] least,
      int[] positions,
      double[] costs,
      long[] memories,
      long[] states) {}

  /** Takes the labels that carry at most {@code maxLoad}. */
  Completions(Labels[] byVertex, long maxLoad, Levels levels, CutStates cuts, Team team) {
    this.levels = levels;
    this.cuts = cuts;
    shelves = new Shelf[byVertex.length];
    team.forEach(shelves.length, vertex -> shelves[vertex] = shelve(byVertex[vertex], maxLoad));
  }

  private Shelf shelve(Labels labels, long maxLoad) {
    int[] starts = new int[levels.count + 1];
    for (int position = 0; position < labels.size; position++) {
      long load = labels.data[position * labels.stride + Labels.LOAD];
      if (load <= maxLoad) starts[levels.of(load) + 1]++;
    }
    for (int level = 0; level < levels.count; level++) starts[level + 1] += starts[level];
    int count = starts[levels.count];
    int[] next = starts.clone();
    long[] order = new long[count];
    for (int position = 0; position < labels.size; position++) {
      long load = labels.data[position * labels.stride + Labels.LOAD];
      if (load <= maxLoad)
        order[next[levels.of(load)]++] =
            Ranking.sortKey(labels.cost(position), position, labels.size);
    }
    int words = cuts.words();
    Shelf shelf =
        new Shelf(
            labels.data,
            labels.stride,
            starts,
            new double[levels.count],
            new int[count],
            new double[count],
            new long[count],
            new long[count * words]);
    double least = Double.POSITIVE_INFINITY;
    for (int level = 0; level < levels.count; level++) {
      Ranking.sort(order, starts[level], starts[level + 1]);
      for (int entry = starts[level]; entry < starts[level + 1]; entry++) {
        // Sort keys drop a few bits, and a scan that stops early needs the exact order.
        int position = Ranking.position(order[entry], labels.size);
        double cost = labels.cost(position);
        int slot = entry;
        for (; slot > starts[level] && shelf.costs[slot - 1] > cost; slot--) {
          shelf.costs[slot] = shelf.costs[slot - 1];
          shelf.positions[slot] = shelf.positions[slot - 1];
        }
        shelf.costs[slot] = cost;
        shelf.positions[slot] = position;
        least = Math.min(least, cost);
      }
      shelf.least[level] = least;
    }
    for (int entry = 0; entry < count; entry++) {
      int at = shelf.positions[entry] * labels.stride;
      shelf.memories[entry] = labels.data[at + Labels.NG];
      System.arraycopy(labels.data, at + Labels.STATES, shelf.states, entry * words, words);
    }
    return shelf;
  }

  Shelf shelf(int vertex) {
    return shelves[vertex];
  }

  /** A lower bound on the cost of the vertex's labels that carry at most {@code maxLoad}. */
  double least(int vertex, long maxLoad) {
    return maxLoad < 0 ? Double.POSITIVE_INFINITY : shelves[vertex].least[levels.of(maxLoad)];
  }

  /** By vertex and level of spare capacity, a lower bound on going on from there to the depot. */
  double[][] bounds(Network network, Team team) {
    double[][] bounds = new double[shelves.length][levels.count];
    team.forEach(
        bounds.length,
        vertex -> {
          double[] bound = bounds[vertex];
          Arrays.fill(bound, Double.POSITIVE_INFINITY);
          for (int arc = 0; arc < network.tails[vertex].length; arc++) {
            double[] least = shelves[network.tails[vertex][arc]].least;
            double cost = network.costs[vertex][arc];
            long leg = network.legs[vertex][arc];
            if (leg == 0) {
              for (int level = 0; level < bound.length; level++)
                bound[level] = Math.min(bound[level], cost + least[level]);
            } else {
              for (int level = levels.of(leg); level < bound.length; level++)
                bound[level] =
                    Math.min(bound[level], cost + least[levels.of(levels.highest(level) - leg)]);
            }
          }
        });
    return bounds;
  }
}
