package org.wolfepack.pricing.labelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Priced;
import org.wolfepack.plugin.Column;

/** The cheapest routes whose forward half ends at one customer. */
final class BestRoutes implements Join.Match {
  private final Bidirectional halves;
  private final Labelling.Pruning pruning;

  private final int customer;
  private final Join join;
  private final double[] costs;
  private final long[] forwardLinks;
  private final long[] backwardLinks;
  private int count;
  private double threshold;

  private int joining;
  private int next;

  BestRoutes(
      Bidirectional halves,
      Labelling.Pruning pruning,
      LockStep lockStep,
      int customer,
      int wanted) {
    this.halves = halves;
    this.pruning = pruning;

    this.customer = customer;
    threshold = pruning.threshold();
    join = new Join(halves.forward.graph, halves.levels, pruning.opposite(), lockStep, customer);
    costs = new double[wanted];
    forwardLinks = new long[wanted];
    backwardLinks = new long[wanted];
  }

  /** Joins the paths that pass half load here, and sends lighter ones straight home. */
  void joinCrossing(LockStep.Slice slice) {
    int firstCrossing = halves.forward.cross(slice, pruning);
    int[] onward = halves.backward.graph.tails[customer];
    join(firstCrossing, halves.forward.labels[customer].size, onward.length);
    // The arc to the depot, if it is left, comes first.
    if (slice.first() == 0 && onward.length > 0 && onward[0] == 0) join(0, firstCrossing, 1);
  }

  private void join(int first, int end, int arcs) {
    LabellingGraph forward = halves.forward.graph;
    LabellingGraph backward = halves.backward.graph;
    Labels labels = halves.forward.labels[customer];
    for (joining = first; joining < end; joining++) {
      int at = joining * labels.stride;
      long spare = pruning.room(forward, customer, labels.data[at + Labels.LOAD]);
      long memory = labels.data[at + Labels.NG];
      int level = halves.levels.of(spare);
      if (labels.cost(joining) + pruning.bounds()[customer][level] >= threshold) continue;
      for (int arc = 0; arc < arcs; arc++) {
        next = backward.tails[customer][arc];
        double cost = labels.cost(joining) + backward.costs[customer][arc];
        if (cost + pruning.opposite().at(next).least()[level] >= threshold
            || (memory & forward.forbiddingBit(customer, next)) != 0) continue;
        join.aim(labels.data, at, customer, next);
        join.scan(
            next,
            cost,
            forward.carryMemory(memory, customer, next),
            spare - backward.legs[customer][arc],
            threshold,
            this);
      }
      join.report(arcs);
    }
    join.settle();
  }

  @Override
  public double found(int position, double reducedCost) {
    int slot = count < costs.length ? count++ : count - 1;
    for (; slot > 0 && costs[slot - 1] > reducedCost; slot--) {
      costs[slot] = costs[slot - 1];
      forwardLinks[slot] = forwardLinks[slot - 1];
      backwardLinks[slot] = backwardLinks[slot - 1];
    }
    costs[slot] = reducedCost;
    forwardLinks[slot] = Labels.link(customer, joining);
    backwardLinks[slot] = Labels.link(next, position);
    if (count == costs.length) threshold = Math.min(threshold, costs[count - 1]);
    return threshold;
  }

  /** At most so many of the negative ones. */
  Priced priced(int type, int most) {
    List<Column> routes = new ArrayList<>();
    for (int slot = 0; slot < Math.min(count, most) && costs[slot] < 0; slot++)
      routes.add(new Column(type, walk(slot)));
    return new Priced(routes, Arrays.copyOf(costs, routes.size()), Priced.NO_BOUND, 0, 0);
  }

  Stream<int[]> walks() {
    return IntStream.range(0, count).mapToObj(this::walk);
  }

  private int[] walk(int slot) {
    int[] stops =
        Labels.route(
            halves.forward.labels, forwardLinks[slot], halves.backward.labels, backwardLinks[slot]);
    return halves.forward == halves.backward ? Walks.oriented(stops) : stops;
  }
}
