package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The least cost of going on to the depot in a {@link CoarseGraph}, by vertex, level and memory. It
 * is filled by dynamic programming, in a time that the duals do not affect.
 *
 * <p>Other limits are relaxed in Lagrange's way: a path pays a <em>toll</em> for each unit that it
 * uses, and gets back the toll on all that it could have used. That lowers the cost of any path
 * within the limits, so every toll gives a lower bound. Costs are rounded down to whole ticks.
 */
final class CompletionTable {
  private static final int NEVER = 1 << 29;
  private static final int OPERATIONS_PER_STEP = 6;

  /** Far more than the rounding in a label's cost and in the tolls, as a share of their sizes. */
  private static final double ROUNDING = 0x1p-44;

  private final CoarseGraph graph;
  private final List<Allowance> allowances;
  private final int size;
  private final int[] firstMemory;
  private final int levelWidth;
  private final int[] table;

  /** By vertex and way, and by vertex, in ticks and with tolls. */
  private final int[][] wayCosts;

  private final double[] homeCosts;
  private final int[] row;

  /** By vertex, whether some way from it stays within the level that is being filled. */
  private final boolean[] staying;

  private double[] tolls = {};
  private int[] tolledFields = {};
  private double[] fieldTolls = {};

  private double tick;

  /** What an entry of the table lacks, less the tolls on what a path has used. */
  private double offset;

  /** The same for the arcs out of the depot. */
  private double outOffset;

  private long operations;

  CompletionTable(CoarseGraph graph, List<Allowance> allowances) {
    this.graph = graph;
    this.allowances = allowances;
    size = graph.ways.length;
    firstMemory = graph.firstMemory;
    levelWidth = firstMemory[size];
    table = new int[graph.levels * levelWidth];
    wayCosts = Stream.of(graph.ways).map(ways -> new int[ways.length]).toArray(int[][]::new);
    homeCosts = new double[size];
    row = new int[IntStream.of(graph.memories).max().orElseThrow()];
    staying = new boolean[size];
  }

  /** The work since the last call, in the steps that labelling counts. */
  long takeWork() {
    long work = operations / OPERATIONS_PER_STEP;
    operations = 0;
    return work;
  }

  /**
   * Fills it under these tolls, by allowance. False if walks can gain without end.
   *
   * @param threshold the reduced cost of routes up to which it has to tell paths apart
   */
  boolean fill(double[] newTolls, double threshold) {
    tolls = newTolls;
    charge(threshold);
    Arrays.fill(table, NEVER);
    operations += table.length / 4;
    for (int level = graph.levels - 1; level >= 0; level--) {
      if (!fillLevel(level)) return false;
    }
    return true;
  }

  private void charge(double threshold) {
    int[] tolled = IntStream.range(0, tolls.length).filter(at -> tolls[at] > 0).toArray();
    tolledFields = IntStream.of(tolled).map(at -> allowances.get(at).field()).toArray();
    fieldTolls = IntStream.of(tolled).mapToDouble(at -> tolls[at]).toArray();

    double refund =
        IntStream.of(tolled)
            .mapToDouble(at -> tolls[at] * (double) allowances.get(at).capacity())
            .sum();
    double gain = 0;
    for (int tail = 1; tail < size; tail++) {
      for (CoarseGraph.Way way : graph.ways[tail]) gain = Math.max(gain, -way.cost());
    }
    // The depot's arcs bear the fixed cost and the fleet's price, which would take all digits.
    double leastHome = finite(DoubleStream.of(graph.home).min().orElseThrow());
    double leastOut =
        finite(Stream.of(graph.ways[0]).mapToDouble(CoarseGraph.Way::cost).min().orElse(0));
    double range = 4 * (size * gain + refund + Math.abs(threshold - leastHome - leastOut));

    tick = Math.max(1e-200, range / NEVER);
    offset =
        leastHome - refund - tick - ROUNDING * (range + Math.abs(leastHome) + Math.abs(leastOut));
    outOffset = leastOut;
    for (int tail = 0; tail < size; tail++) {
      homeCosts[tail] = graph.home[tail] - leastHome + toll(tail, 0);
      for (int at = 0; at < wayCosts[tail].length; at++) {
        CoarseGraph.Way way = graph.ways[tail][at];
        wayCosts[tail][at] =
            ticks(way.cost() - (tail == 0 ? leastOut : 0) + toll(tail, way.head()));
      }
      operations += 10L * wayCosts[tail].length;
    }
  }

  private static double finite(double cost) {
    return Double.isFinite(cost) ? cost : 0;
  }

  private double toll(int tail, int head) {
    double toll = 0;
    for (int at = 0; at < tolls.length; at++) {
      if (tolls[at] > 0)
        toll += tolls[at] * (double) allowances.get(at).use(tail, head, graph.backward);
    }
    return toll;
  }

  private int ticks(double cost) {
    return (int) Math.min(NEVER, Math.floor(cost / tick));
  }

  /**
   * A step may be too short to leave its level, and the level is then swept until it is settled.
   */
  private boolean fillLevel(int level) {
    for (int sweep = 0; sweep <= size; sweep++) {
      boolean changed = false;
      boolean stays = false;
      for (int vertex = size - 1; vertex >= 0; vertex--) {
        if (level < graph.lowestLevel[vertex] || level > graph.highestLevel[vertex]) continue;
        if (sweep > 0 && !staying[vertex]) continue;
        staying[vertex] = fillRow(vertex, level);
        stays |= staying[vertex];
        if (row[0] < -NEVER) return false;
        int at = index(vertex, level);
        int memories = graph.memories[vertex];
        changed = changed || !Arrays.equals(row, 0, memories, table, at, at + memories);
        System.arraycopy(row, 0, table, at, memories);
      }
      if (!changed || !stays) return true;
    }
    return false;
  }

  /** Returns whether some way stays within the level. More memory never costs less. */
  private boolean fillRow(int vertex, int level) {
    CoarseGraph.Way[] ways = graph.ways[vertex];
    int[] costs = wayCosts[vertex];
    int memories = graph.memories[vertex];
    boolean stays = false;
    int forgetful = goingHome(vertex, level);
    int at = 0;
    for (; at < ways.length && ways[at].carried().length == 0; at++) {
      CoarseGraph.Way way = ways[at];
      if (level > way.lastLevel()) continue;
      int next = nextLevel(way, level);
      stays |= next == level;
      forgetful = Math.min(forgetful, costs[at] + table[index(way.head(), next)]);
    }
    Arrays.fill(row, 0, memories, forgetful);
    for (; at < ways.length; at++) {
      CoarseGraph.Way way = ways[at];
      if (level > way.lastLevel()) continue;
      int next = nextLevel(way, level);
      stays |= next == level;
      relax(way, costs[at], index(way.head(), next));
    }
    operations += 3L * ways.length + memories / 4;
    return stays;
  }

  private void relax(CoarseGraph.Way way, int cost, int there) {
    char[] carried = way.carried();
    int forbidding = way.forbidding();
    int memories = carried.length;
    if (cost + table[there + carried[0]] >= row[memories - 1 - forbidding]) return;
    for (int memory = 0; memory < memories; memory = ((memory | forbidding) + 1) & ~forbidding)
      row[memory] = Math.min(row[memory], cost + table[there + carried[memory]]);
    operations += forbidding == 0 ? memories : memories / 2;
  }

  private int goingHome(int vertex, int level) {
    return graph.span.first() + level * graph.unit + graph.leg(vertex, 0) > graph.span.last()
        ? NEVER
        : ticks(homeCosts[vertex]);
  }

  private int nextLevel(CoarseGraph.Way way, int level) {
    return Math.max(level + way.levels(), graph.lowestLevel[way.head()]);
  }

  private int index(int vertex, int level) {
    return level * levelWidth + firstMemory[vertex];
  }

  /** No route has a lower reduced cost. */
  double least() {
    return offset + outOffset + tick * table[index(0, 0)];
  }

  /** By allowance, how much more than it the cheapest walk uses. */
  double[] excess() {
    double[] excess = allowances.stream().mapToDouble(each -> (double) -each.capacity()).toArray();
    int level = 0;
    int tail = 0;
    int memory = 0;
    for (int steps = 0; steps <= graph.levels + size; steps++) {
      CoarseGraph.Way way = cheapestWay(tail, level, memory);
      int head = way == null ? 0 : way.head();
      for (int at = 0; at < excess.length; at++)
        excess[at] += (double) allowances.get(at).use(tail, head, graph.backward);
      if (way == null) break;
      level = nextLevel(way, level);
      memory = carry(way, memory);
      tail = head;
    }

    return excess;
  }

  /** Null if it is the way home. */
  private CoarseGraph.@Nullable Way cheapestWay(int tail, int level, int memory) {
    int cost = table[index(tail, level) + memory];
    if (cost == goingHome(tail, level)) return null;
    for (int at = 0; at < wayCosts[tail].length; at++) {
      CoarseGraph.Way way = graph.ways[tail][at];
      if (level <= way.lastLevel()
          && (memory & way.forbidding()) == 0
          && cost
              == wayCosts[tail][at]
                  + table[index(way.head(), nextLevel(way, level)) + carry(way, memory)])
        return way;
    }
    return null;
  }

  private static int carry(CoarseGraph.Way way, int memory) {
    return way.carried().length == 0 ? 0 : way.carried()[memory];
  }

  /**
   * A lower bound on what the rest of a route adds to a label, if it is at {@code amount} on the
   * axis.
   */
  double rest(int vertex, long[] label, int at, long amount) {
    if (amount > graph.span.last()) return Double.POSITIVE_INFINITY;
    int entry = index(vertex, graph.level(amount)) + graph.memory(vertex, label[at + Labels.NG]);
    double rest = offset + tick * table[entry];
    for (int each = 0; each < tolledFields.length; each++)
      rest += fieldTolls[each] * (double) label[at + tolledFields[each]];
    return rest;
  }
}
