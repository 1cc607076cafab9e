package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.CutStates;
import org.wolfepack.pricing.VertexCuts;

/** A finished labelling arranged for joins: at each vertex, by load level and then by cost. */
public final class Completions {
  private static final double NANOS_PER_LABEL = 60;

  private static final int LEAST_INDEXED = 128;

  private final ResourceBuckets levels;
  private final AtVertex[] arranged;

  /** By vertex; null where there are few labels or no side resources. */
  final @Nullable JoinIndex[] indexes;

  /** One vertex's labels; {@code least} is by level, over that level and all below it. */
  public record AtVertex(
      long[] data,
      int stride,
      int[] levelStarts,
      double[] least,
      int[] positions,
      double[] costs,
      long[] memories,
      VertexCuts cuts,
      long[] signatures,
      long[] states,
      long[] grades) {}

  /** Takes the labels that carry at most {@code maxLoad}. */
  public Completions(
      Labels[] byVertex, long maxLoad, ResourceBuckets levels, CutStates cuts, ThreadTeam team) {
    this.levels = levels;
    arranged = new AtVertex[byVertex.length];
    indexes = new JoinIndex[byVertex.length];
    team.forEach(
        arranged.length,
        vertex -> {
          AtVertex here = arrange(byVertex[vertex], maxLoad, cuts.at(vertex));
          arranged[vertex] = here;
          if (here.grades.length >= LEAST_INDEXED)
            indexes[vertex] =
                new JoinIndex(byVertex[vertex], here.positions, here.costs, levels.capacity);
        });
  }

  private AtVertex arrange(Labels labels, long maxLoad, VertexCuts cuts) {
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
    int words = cuts.words;
    Clock.count(NANOS_PER_LABEL * count);
    AtVertex here =
        new AtVertex(
            labels.data,
            labels.stride,
            starts,
            new double[levels.count],
            new int[count],
            new double[count],
            new long[count],
            cuts,
            new long[count],
            new long[count * words],
            new long[labels.grades.exist() ? count : 0]);
    double least = Double.POSITIVE_INFINITY;
    for (int level = 0; level < levels.count; level++) {
      Ranking.sort(order, starts[level], starts[level + 1]);
      for (int entry = starts[level]; entry < starts[level + 1]; entry++) {
        // Sort keys drop a few bits, and a scan that stops early needs the exact order.
        int position = Ranking.position(order[entry], labels.size);
        double cost = labels.cost(position);
        int slot = entry;
        for (; slot > starts[level] && here.costs[slot - 1] > cost; slot--) {
          here.costs[slot] = here.costs[slot - 1];
          here.positions[slot] = here.positions[slot - 1];
        }
        here.costs[slot] = cost;
        here.positions[slot] = position;
        least = Math.min(least, cost);
      }
      here.least[level] = least;
    }
    for (int entry = 0; entry < count; entry++) {
      int at = here.positions[entry] * labels.stride;
      here.memories[entry] = labels.data[at + Labels.NG];
      here.signatures[entry] = cuts.firstWord(labels.data, at + Labels.STATES);
      if (labels.grades.exist()) here.grades[entry] = labels.grades.read(labels.data, at);
      System.arraycopy(labels.data, at + Labels.STATES, here.states, entry * words, words);
    }
    return here;
  }

  public AtVertex at(int vertex) {
    return arranged[vertex];
  }

  /** A lower bound on the cost of the vertex's labels that carry at most {@code maxLoad}. */
  public double least(int vertex, long maxLoad) {
    return maxLoad < 0 ? Double.POSITIVE_INFINITY : arranged[vertex].least[levels.of(maxLoad)];
  }

  /** By vertex and level of spare capacity, a lower bound on going on from there to the depot. */
  double[][] bounds(LabellingGraph graph, ThreadTeam team) {
    double[][] bounds = new double[arranged.length][levels.count];
    team.forEach(
        bounds.length,
        vertex -> {
          double[] bound = bounds[vertex];
          Arrays.fill(bound, Double.POSITIVE_INFINITY);
          Clock.count((double) graph.tails[vertex].length * bound.length);
          for (int arc = 0; arc < graph.tails[vertex].length; arc++) {
            double[] least = arranged[graph.tails[vertex][arc]].least;
            double cost = graph.costs[vertex][arc];
            long leg = graph.legs[vertex][arc];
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
