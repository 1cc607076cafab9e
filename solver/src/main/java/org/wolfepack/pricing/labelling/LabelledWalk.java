package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.List;
import org.wolfepack.pricing.VertexCuts;

/**
 * One walk with the labels of all its beginnings and ends, so that an insertion is priced by one
 * extension and one join. It is always a walk that labelling allows, or empty.
 */
final class LabelledWalk {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Of the costs of arcs that are compared, so many make a step of work. */
  private static final int ARCS_PER_STEP = 6;

  private static final int WORK_PER_EXTENSION = 3;

  private final LabellingGraph forward;
  private final LabellingGraph backward;
  private final int size;
  private final int stride;

  /** By tail and head, and by head and tail. An arc that is gone costs infinitely much. */
  private final double[][] out;

  private final double[][] into;

  /** The depot, the stops, and the depot again. */
  private final int[] vertices;

  /** By position, the label of the path up to it. */
  private final long[] beginnings;

  /** By position from the end, the label of the path from it. */
  private final long[] ends;

  private final long[] inserted;
  private final long[] mirrored;
  private final long[] sidesLeft;
  private final List<Allowance> allowances;
  private final boolean[] tooLarge;
  private int length;
  private double cost;
  long work;

  LabelledWalk(LabellingGraph forward, LabellingGraph backward) {
    this.forward = forward;
    this.backward = backward;
    size = forward.tails.length;
    stride = forward.stride;
    out = new double[size][size];
    into = new double[size][size];
    for (int vertex = 0; vertex < size; vertex++) {
      Arrays.fill(out[vertex], NEVER);
      Arrays.fill(into[vertex], NEVER);
    }
    for (int head = 0; head < size; head++) {
      for (int arc = 0; arc < forward.tails[head].length; arc++)
        out[forward.tails[head][arc]][head] =
            into[head][forward.tails[head][arc]] = forward.costs[head][arc];
    }
    vertices = new int[2 * size + 2];
    beginnings = Arrays.copyOf(forward.emptyPaths(stride)[0].data, vertices.length * stride);
    ends = Arrays.copyOf(backward.emptyPaths(stride)[0].data, vertices.length * stride);
    inserted = new long[stride];
    mirrored = new long[forward.cuts.words()];
    sidesLeft = new long[forward.sides.fields.length];
    allowances = forward.sides.allowances();
    tooLarge = new boolean[size];
    work = 2L * size * size;
  }

  /** Its reduced cost; infinite if it is empty. */
  double cost() {
    return cost;
  }

  int[] stops() {
    return Arrays.copyOfRange(vertices, 1, length + 1);
  }

  /** Becomes these stops, less each that cannot follow those before it. */
  void follow(int[] stops) {
    length = 0;
    for (int stop : stops) {
      if (length < 2 * size
          && extend(
              forward,
              beginnings,
              length * stride,
              vertices[length],
              stop,
              beginnings,
              (length + 1) * stride)) vertices[++length] = stop;
    }
    for (; length > 0; length--) {
      cost = join(beginnings, length * stride, vertices[length], 0, 0, NEVER);
      if (cost < NEVER) break;
    }
    vertices[length + 1] = 0;
    if (length == 0 || !labelEnds()) {
      length = 0;
      vertices[1] = 0;
      cost = NEVER;
    }
  }

  private boolean labelEnds() {
    for (int back = 0; back < length; back++) {
      if (!extend(
          backward,
          ends,
          back * stride,
          vertices[length + 1 - back],
          vertices[length - back],
          ends,
          (back + 1) * stride)) return false;
    }
    return true;
  }

  /**
   * Makes the insertion that gains most, and returns whether there was one.
   *
   * @param passedOver by customer, whether it is not to be tried
   */
  boolean insertBest(boolean[] passedOver) {
    if (length == 0) return false;
    ruleOutLarge(passedOver);
    double best = cost;
    int bestCustomer = 0;
    int bestAt = 0;
    for (int at = 0; at <= length; at++) {
      double[] leaving = out[vertices[at]];
      double[] arriving = into[vertices[at + 1]];
      int rest = (length - at) * stride;
      double around =
          Labels.real(beginnings[at * stride + Labels.COST])
              + Labels.real(ends[rest + Labels.COST]);
      for (int customer = 1; customer < size; customer++) {
        if (around + leaving[customer] + arriving[customer] >= best
            || tooLarge[customer]
            || !extend(forward, beginnings, at * stride, vertices[at], customer, inserted, 0))
          continue;
        double joined = join(inserted, 0, customer, vertices[at + 1], rest, best);
        if (joined >= best) continue;
        best = joined;
        bestCustomer = customer;
        bestAt = at;
      }
    }
    work += (length + 1L) * size / ARCS_PER_STEP;
    if (bestCustomer == 0) return false;
    int[] stops = new int[length + 1];
    System.arraycopy(vertices, 1, stops, 0, bestAt);
    stops[bestAt] = bestCustomer;
    System.arraycopy(vertices, bestAt + 1, stops, bestAt + 1, length - bestAt);
    follow(stops);
    return length == stops.length;
  }

  /** Most customers do not fit a full route, wherever they go. */
  private void ruleOutLarge(boolean[] passedOver) {
    System.arraycopy(passedOver, 0, tooLarge, 0, size);
    for (Allowance allowance : allowances) {
      long left = allowance.capacity();
      for (int at = 0; at <= length; at++)
        left -= allowance.use(vertices[at], vertices[at + 1], false);
      for (int customer = 1; customer < size; customer++)
        tooLarge[customer] |= allowance.resource().at(customer) > left;
    }
    work += allowances.size() * (long) (length + size) / ARCS_PER_STEP;
  }

  private boolean extend(
      LabellingGraph graph, long[] source, int from, int tail, int head, long[] target, int to) {
    double arc = graph.backward ? out[head][tail] : out[tail][head];
    long memory = source[from + Labels.NG];
    work++;
    if (arc == NEVER
        || Math.max(source[from + Labels.LOAD] + graph.use(tail, head), graph.lowest[head])
            > graph.highest[head]
        || (memory & graph.forbiddingBit(tail, head)) != 0) return false;
    work += WORK_PER_EXTENSION;
    if (!graph.extend(
        source,
        from,
        Labels.link(tail, 0),
        head,
        Labels.real(source[from + Labels.COST]) + arc,
        target,
        to)) return false;
    target[to + Labels.NG] = graph.carryMemory(memory, tail, head) | 1;
    return true;
  }

  /**
   * The cost of a path and the end whose label is at {@code rest}, if they join for less than
   * {@code limit}.
   */
  private double join(long[] label, int at, int tail, int head, int rest, double limit) {
    if (label[at + Labels.LOAD] + forward.leg(tail, head) + ends[rest + Labels.LOAD]
        > forward.main.capacity()) return NEVER;
    forward.sides.leave(label, at, tail, head, sidesLeft);
    work += WORK_PER_EXTENSION;
    if (!forward.sides.fit(ends, rest, sidesLeft)
        || (forward.carryMemory(label[at + Labels.NG], tail, head) & ends[rest + Labels.NG]) != 0)
      return NEVER;
    double joined =
        Labels.real(label[at + Labels.COST])
            + out[tail][head]
            + Labels.real(ends[rest + Labels.COST]);
    PaidWaiting waiting = forward.waiting;
    if (waiting != null)
      joined += waiting.cost(waiting.leadOver(ends, rest, waiting.arrival(label, at, tail, head)));
    if (joined >= limit || head == 0) return joined;
    VertexCuts cuts = forward.cuts.at(head);
    forward.cuts.carry(tail, head, label, at + Labels.STATES, mirrored, 0);
    cuts.mirror(mirrored);
    double left = cuts.remaining(limit - joined, ends, rest + Labels.STATES, mirrored);
    return left > 0 ? limit - left : NEVER;
  }
}
