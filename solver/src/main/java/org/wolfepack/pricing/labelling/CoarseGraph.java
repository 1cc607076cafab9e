package org.wolfepack.pricing.labelling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.pricing.Resource;
import org.wolfepack.problem.RouteLimit;

/**
 * The ways on from each vertex, for paths in one direction that remember only their nearest few
 * customers and count only one resource, the <em>axis</em>, rounded down to a level at each step.
 */
final class CoarseGraph {
  /**
   * An arc to a customer.
   *
   * @param lastLevel the highest at which it can be taken
   * @param forbidding the bit of a memory that rules it out, or 0
   * @param carried by memory at its tail, the memory at its head; empty if that is always none
   */
  record Way(int head, double cost, int levels, int lastLevel, int forbidding, char[] carried) {}

  /** The part of the axis within which a route starts and ends. */
  record AxisRange(long first, long last) {}

  private static final char[] NOTHING_CARRIED = {};

  final boolean backward;
  final Resource axis;
  final AxisRange span;
  final long unit;
  final int levels;

  /** By vertex. A memory is a set of the first few members of its ng-set, less itself. */
  final int[] memories;

  /** By vertex, the memories of all before it; and then those of all. */
  final int[] firstMemory;

  /** By vertex. Ways that no memory affects come first, and those that one may forbid last. */
  final Way[][] ways;

  /** By vertex, the cost of the arc to the depot; infinite if there is none. */
  final double[] home;

  final int[] lowestLevel;
  final int[] highestLevel;

  /** The arcs into each vertex of the {@code opposite} graph are those out of it here. */
  CoarseGraph(
      LabellingGraph opposite,
      boolean backward,
      Resource axis,
      AxisRange span,
      int mostLevels,
      int remembered) {
    this.span = span;
    this.backward = backward;
    this.axis = axis;
    unit = (span.last - span.first) / mostLevels + 1;
    levels = level(span.last) + 1;

    memories = memories(opposite, remembered);
    firstMemory = new int[memories.length + 1];
    for (int vertex = 0; vertex < memories.length; vertex++)
      firstMemory[vertex + 1] = firstMemory[vertex] + memories[vertex];
    RouteLimit.Usable usable = axis.usable(backward);
    int size = opposite.tails.length;
    lowestLevel = new int[size];
    highestLevel = new int[size];
    home = new double[size];
    ways = new Way[size][];
    for (int vertex = 0; vertex < size; vertex++) {
      lowestLevel[vertex] =
          vertex == 0 ? 0 : Math.max(0, level(Math.min(axis.capacity(), usable.lowest()[vertex])));
      highestLevel[vertex] = vertex == 0 ? 0 : level(Math.min(span.last, usable.highest()[vertex]));
      connect(vertex, opposite, usable);
    }
  }

  /** By vertex, how many there are if at most so many customers are remembered. */
  static int[] memories(LabellingGraph graph, int remembered) {
    return Stream.of(graph.ngMembers)
        .mapToInt(members -> 1 << Math.min(remembered, Math.max(0, members.length - 1)))
        .toArray();
  }

  /** Negative before the span. */
  int level(long amount) {
    return (int) Math.floorDiv(amount - span.first, unit);
  }

  long leg(int tail, int head) {
    return backward ? axis.on(head, tail) : axis.on(tail, head);
  }

  private void connect(int tail, LabellingGraph opposite, RouteLimit.Usable usable) {
    home[tail] = Double.POSITIVE_INFINITY;
    List<Way> found = new ArrayList<>();
    for (int arc = 0;
        lowestLevel[tail] <= highestLevel[tail] && arc < opposite.tails[tail].length;
        arc++) {
      int head = opposite.tails[tail][arc];
      double cost = opposite.costs[tail][arc];
      long use = leg(tail, head) + axis.at(head);
      long latest = Math.min(span.last, usable.highest()[head]) - use;
      if (head == 0) {
        home[tail] = cost;
      } else if (latest >= span.first && usable.lowest()[head] <= span.last) {
        int forbidding = (int) (opposite.forbiddingBit(tail, head) >>> 1) & (memories[tail] - 1);
        found.add(
            new Way(
                head,
                cost,
                (int) (use / unit),
                level(latest),
                forbidding,
                carried(opposite, tail, head, forbidding)));
      }
    }
    found.sort(
        Comparator.comparingInt(way -> way.forbidding != 0 ? 2 : way.carried.length > 0 ? 1 : 0));
    ways[tail] = found.toArray(Way[]::new);
  }

  private char[] carried(LabellingGraph graph, int tail, int head, int forbidding) {

    if (tail == 0 || (forbidding == 0 && kept(graph, 2L * memories[tail] - 1, tail, head) == 0))
      return NOTHING_CARRIED;
    char[] carried = new char[memories[tail]];
    carried[0] = (char) kept(graph, 1, tail, head);
    for (int memory = 1; memory < carried.length; memory++) {
      int lowest = Integer.lowestOneBit(memory);
      if (memory != lowest) carried[memory] = (char) (carried[memory - lowest] | carried[lowest]);
      else carried[memory] = (char) kept(graph, 2L * memory + 1, tail, head);
    }
    return carried;
  }

  private int kept(LabellingGraph graph, long memory, int tail, int head) {
    return memory(head, graph.carryMemory(memory, tail, head));
  }

  /** What is left here of a label's ng-memory. */
  int memory(int vertex, long ngMemory) {
    return (int) (ngMemory >>> 1) & (memories[vertex] - 1);
  }
}
