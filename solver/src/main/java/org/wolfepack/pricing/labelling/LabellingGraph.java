package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.parallel.Clock;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.CutStates;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.ReducedCosts;
import org.wolfepack.pricing.Resource;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RouteLimit;

/** The graph as a labelling in one direction sees it, and the rules for extending a label. */
public final class LabellingGraph {
  /** Which arcs a labelling may take. */
  public record Reach(ArcSet arcs, int arcsPerVertex) {}

  private static final int SORTED_ARCS = 8;
  private static final double NANOS_PER_TAIL = 5;
  private static final double NANOS_PER_ARC = 15;

  public final Instance instance;
  public final Resource main;
  public final boolean backward;
  public final CutStates cuts;
  public final int stride;
  public final int[][] ngMembers;

  /**
   * By head, the tails of its arcs; then those arcs' reduced costs, greatest loads and own loads.
   */
  public final int[][] tails;

  public final double[][] costs;
  public final long[][] maxLoads;
  public final long[][] legs;

  /** By customer, the least load that a step to it adds. */
  final long[] leastUse;

  /** Whether labels differ in a resource besides load. */
  final boolean hasSideResources;

  /**
   * By vertex, the least and the greatest load once it is served. A lighter path waits for its
   * window.
   */
  final long[] lowest;

  final long[] highest;

  final SideResources sides;
  final Grades grades;

  /** Null if waiting is free. It has the last field of a label. */
  public final @Nullable PaidWaiting waiting;

  /** By vertex and customer, the customer's position in the vertex's ng-set, or -1. */
  private final byte[][] ngPosition;

  /**
   * By vertex and position in its ng-set, the time after which that customer is out of reach. Empty
   * without windows.
   */
  private final long[][] deadlines;

  private final int timeField;

  private final double dearestTrip;

  /**
   * A path may make only as many visits to the light customers as there are of them, which every
   * real route obeys.
   */
  private final boolean[] light;

  private final int lightCount;

  LabellingGraph(
      RoutingContext compute,
      Resource main,
      ReducedCosts reduced,
      NgSets ng,
      Reach reach,
      boolean backward) {
    this.instance = compute.instance();
    this.backward = backward;
    int size = instance.size();
    this.main = main;
    long capacity = main.capacity();
    cuts = reduced.cutStates();
    sides = new SideResources(main, ng.ignoresSides(), backward, Labels.STATES + cuts.words());
    int afterAmounts = Labels.STATES + cuts.words() + Math.max(0, sides.fields.length - 1);
    grades = new Grades(sides.fields, sides.capacities, afterAmounts);
    int afterSides = afterAmounts + (grades.exist() ? 1 : 0);
    waiting = PaidWaiting.of(instance, reduced, backward, afterSides);
    stride = afterSides + (waiting == null ? 0 : 1);
    ngMembers = ng.members();
    Optional<Allowance> time =
        sides.allowances().stream().filter(each -> each.resource().windows() != null).findFirst();
    timeField = time.map(Allowance::field).orElse(0);
    deadlines =
        time.map(each -> deadlines(each.resource().usable(backward), ng)).orElse(new long[0][]);
    RouteLimit.Usable usable = main.usable(backward);
    lowest = usable.lowest();
    highest = usable.highest();
    leastUse = usable.leastSteps();
    dearestTrip = 4 * reduced.prizes() / instance.vehiclesFor(instance.totalDemand());
    int[] lightOnes = main.lightCustomers(usable);
    lightCount = lightOnes.length;
    light = new boolean[size];
    for (int vertex : lightOnes) light[vertex] = true;
    hasSideResources = sides.fields.length > 0 || lightCount > 0 || waiting != null;
    tails = new int[size][];
    costs = new double[size][];
    maxLoads = new long[size][];
    legs = new long[size][];
    ngPosition = new byte[size][];
    compute.team().forEach(size, head -> connect(head, reduced, reach, capacity));
  }

  private static long[][] deadlines(RouteLimit.Usable time, NgSets ng) {
    long[][] deadlines = new long[ng.members().length][];
    for (int vertex = 0; vertex < deadlines.length; vertex++) {
      int[] members = ng.members()[vertex];
      deadlines[vertex] = new long[members.length];
      for (int at = 0; at < members.length; at++)
        deadlines[vertex][at] = time.highest()[members[at]] - time.leastSteps()[members[at]];
    }
    return deadlines;
  }

  private void connect(int head, ReducedCosts reduced, Reach reach, long capacity) {
    int size = instance.size();
    ngPosition[head] = new byte[size];
    Arrays.fill(ngPosition[head], (byte) -1);
    for (int at = 0; at < ngMembers[head].length; at++)
      ngPosition[head][ngMembers[head][at]] = (byte) at;
    int[] open = new int[size];
    double[] keys = new double[size];
    int count = 0;
    for (int tail = 0; tail < size; tail++) {
      int from = backward ? head : tail;
      int to = backward ? tail : head;
      if (reach.arcs().has(instance, from, to)
          && instance.demand(tail) + instance.demand(head) <= instance.capacity()
          && Math.max(lowest[tail] + use(tail, head), lowest[head]) <= highest[head]
          && sides.allow(tail, head)) {
        open[count] = tail;
        keys[count++] = tail == 0 ? Double.NEGATIVE_INFINITY : reduced.arc(from, to);
      }
    }
    int[] chosen = choose(keys, count, reach.arcsPerVertex());
    int degree = chosen.length;
    Clock.count(NANOS_PER_TAIL * size + NANOS_PER_ARC * count);

    tails[head] = new int[degree];
    costs[head] = new double[degree];
    maxLoads[head] = new long[degree];
    legs[head] = new long[degree];
    for (int arc = 0; arc < degree; arc++) {
      int tail = open[chosen[arc]];
      tails[head][arc] = tail;
      costs[head][arc] = backward ? reduced.arc(head, tail) : reduced.arc(tail, head);
      legs[head][arc] = leg(tail, head);
      maxLoads[head][arc] = main.hasLegs() ? highest[head] - use(tail, head) : capacity;
    }
  }

  /** At most {@code most} positions. The cheapest come first, so that a beam fills up early. */
  private static int[] choose(double[] keys, int count, int most) {
    if (count > most) return Ranking.least(keys, count, most);
    int[] first = Ranking.least(keys, count, SORTED_ARCS);
    int[] chosen = Arrays.copyOf(first, count);
    boolean[] taken = new boolean[count];
    for (int at : first) taken[at] = true;
    for (int at = 0, next = first.length; at < count; at++) {
      if (!taken[at]) chosen[next++] = at;
    }
    return chosen;
  }

  /** What the arc itself takes of the main resource. */
  long leg(int tail, int head) {
    return backward ? main.on(head, tail) : main.on(tail, head);
  }

  /** What the arc and the visit to its head take of the main resource. */
  long use(int tail, int head) {
    return leg(tail, head) + main.at(head);
  }

  /** An empty list of labels for each vertex, but for the depot's, which holds the empty path. */
  public Labels[] emptyPaths(int labelStride) {
    Labels[] byVertex = Labels.atDepot(instance.size(), labelStride, grades);
    sides.start(byVertex[0].data);
    if (waiting != null) waiting.start(byVertex[0].data);
    return byVertex;
  }

  /** The fields of a label that hold the amounts of resources. */
  public int[] resourceFields() {
    IntStream others =
        waiting == null ? IntStream.of(Labels.LOAD) : IntStream.of(Labels.LOAD, waiting.field);
    return IntStream.concat(others, IntStream.of(sides.fields)).toArray();
  }

  /** A guess at the cost of a trip to the customer, which a huge direct leg does not spoil. */
  double trip(int customer) {
    return Math.min(dearestTrip, instance.cost(0, customer) + instance.cost(customer, 0));
  }

  /** The bit of a label at {@code tail} that forbids going to {@code head}, or 0. */
  public long forbiddingBit(int tail, int head) {
    int position = ngPosition[tail][head];
    return position < 0 ? 0 : 1L << position;
  }

  /** What {@code head}'s ng-set keeps of a memory held at {@code tail}. */
  public long carryMemory(long memory, int tail, int head) {
    int[] members = ngMembers[tail];
    byte[] positions = ngPosition[head];
    long kept = 0;
    for (long bits = memory; bits != 0; bits &= bits - 1) {
      int position = positions[members[Long.numberOfTrailingZeros(bits)]];
      kept |= (long) (~position >>> 31) << position;
    }
    return kept;
  }

  /**
   * Writes every field but the ng-memory of the label that extends {@code source}'s to {@code
   * head}; false if that breaks a side resource.
   *
   * @param cost the source's reduced cost plus the arc's
   */
  public boolean extend(
      long[] source, int from, long parent, int head, double cost, long[] target, int to) {
    int tail = Labels.vertex(parent);
    long link = parent;
    double paid = cost;
    target[to + Labels.LOAD] = Math.max(source[from + Labels.LOAD] + use(tail, head), lowest[head]);
    if (hasSideResources) {
      long visits = Labels.lightVisits(source[from + Labels.LINK]) + (light[head] ? 1L : 0L);
      if (visits > lightCount || !sides.extend(source, from, tail, head, target, to)) return false;
      link |= visits << 48;
      if (grades.exist()) grades.write(target, to);
      if (waiting != null)
        paid += waiting.cost(waiting.extend(source, from, tail, head, target, to));
    }
    cuts.carry(tail, head, source, from + Labels.STATES, target, to + Labels.STATES);
    target[to + Labels.COST] = Labels.bits(paid + cuts.at(head).visit(target, to + Labels.STATES));
    target[to + Labels.LINK] = link;
    return true;
  }

  /** Null unless labels differ in just one resource besides load. */
  @Nullable SideCeilings sideCeilings(int customer) {
    return lightCount > 0 || waiting != null ? null : sides.ceilingsAt(customer);
  }

  /**
   * A label's memory, less the customers whose windows have closed. To keep those would only weaken
   * dominance.
   */
  long withinReach(long memory, int vertex, long[] label, int at) {
    if (deadlines.length == 0) return memory;
    long[] deadline = deadlines[vertex];
    long time = label[at + timeField];
    long left = memory;
    for (long bits = memory; bits != 0; bits &= bits - 1)
      left ^= Long.lowestOneBit(bits) & (deadline[Long.numberOfTrailingZeros(bits)] - time) >> 63;
    return left;
  }

  boolean hasLightCustomers() {
    return lightCount > 0;
  }
}
