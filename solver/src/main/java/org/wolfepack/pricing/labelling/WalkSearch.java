package org.wolfepack.pricing.labelling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.wolfepack.formulation.RouteDuals;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Priced;
import org.wolfepack.parallel.Clock;
import org.wolfepack.plugin.Column;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.ReducedCosts;
import org.wolfepack.pricing.Resource;
import org.wolfepack.problem.Instance;

/**
 * Heuristic pricing for one vehicle type by ruin and recreate, from routes whose reduced cost is
 * about 0 already. With several resources a beam of labels cannot tell which paths will fill them
 * all well, whereas a whole route shows it.
 */
public final class WalkSearch {
  /** A run ends after so many tries that find no better route. */
  private static final int PATIENCE = 20;

  /** In short legs. */
  private static final double TEMPERATURE = 0.5;

  /**
   * The chances that a try splices two routes, and else that it reverses a string, and else that it
   * moves one.
   */
  private static final double SPLICE = 0.15;

  private static final double REVERSE = 0.1;
  private static final double MOVE = 0.25;
  private static final int LONGEST_STRING = 4;

  /** The chance that a try's first insertion passes over a customer. */
  private static final double BLINK = 0.1;

  /** A start is drawn up to so many times, until it is of this type. */
  private static final int DRAWS = 3;

  private final RoutingContext compute;
  private final int type;
  private final List<Column> starts;
  private final SplittableRandom random;
  private final LabelledWalk walk;
  private final boolean[] passedOver;
  private final Map<Column, Double> found = new LinkedHashMap<>();

  /** There must be a start. Those of other types lose the stops that do not fit. */
  public WalkSearch(
      RoutingContext whole,
      int type,
      Duals duals,
      PricingSubproblem routes,
      List<Column> starts,
      SplittableRandom random) {
    this.type = type;
    this.starts = starts;
    this.random = random;
    compute = whole.ofType(type);
    Resource main = Resource.main(compute.instance());
    ReducedCosts reduced = new ReducedCosts(compute.instance(), RouteDuals.ofType(duals, type));
    LabellingGraph.Reach reach =
        new LabellingGraph.Reach(routes.arcs().ofType(type), Integer.MAX_VALUE);
    walk =
        new LabelledWalk(
            new LabellingGraph(compute, main, reduced, routes.ng(), reach, false),
            new LabellingGraph(compute, main, reduced, routes.ng(), reach, true));
    passedOver = new boolean[compute.instance().size()];
  }

  /** The negative routes that it finds with about so much work, in no order. */
  public Priced run(long work) {
    do {
      compute.stop().check();
      Column start = anyStart();
      for (int draws = 1; draws < DRAWS && start.type() != type; draws++) start = anyStart();
      improve(start.items());
    } while (walk.work < work);
    Clock.count(LockStep.NANOS_PER_STEP * (double) walk.work);
    double[] costs = found.values().stream().mapToDouble(Double::doubleValue).toArray();
    return new Priced(List.copyOf(found.keySet()), costs, Priced.NO_BOUND, 0, walk.work);
  }

  private Column anyStart() {
    return starts.get(random.nextInt(starts.size()));
  }

  private void improve(int[] start) {
    Instance instance = compute.instance();
    double temperature = TEMPERATURE * instance.costRange().shortLegs() / instance.customers();
    walk.follow(start);
    int[] current = walk.stops();
    double cost = walk.cost();
    double least = cost;
    for (int idle = 0; idle < PATIENCE && current.length > 0; idle++) {
      for (int customer = 1; customer < passedOver.length; customer++)
        passedOver[customer] = random.nextDouble() < BLINK;
      walk.follow(ruined(current));
      while (walk.insertBest(passedOver)) Arrays.fill(passedOver, false);
      if (walk.cost() >= cost - temperature * Math.log(1 - random.nextDouble())) continue;
      current = walk.stops();
      cost = walk.cost();
      if (cost < 0)
        found.put(
            new Column(type, instance.isSymmetric() ? Walks.oriented(current) : current), cost);
      if (cost < least) idle = 0;
      least = Math.min(least, cost);
    }
  }

  private int[] ruined(int[] stops) {
    int first = random.nextInt(stops.length);
    if (random.nextDouble() < SPLICE) {
      int[] other = anyStart().items();
      return random.nextBoolean()
          ? spliced(stops, first, other)
          : spliced(other, random.nextInt(other.length), stops);
    }
    if (random.nextDouble() < REVERSE) {
      int end = first + 1 + random.nextInt(stops.length - first);
      return replaced(stops, first, end, Walks.reversed(Arrays.copyOfRange(stops, first, end)));
    }
    int end = Math.min(stops.length, first + 1 + random.nextInt(LONGEST_STRING));
    int[] left = replaced(stops, first, end);
    if (random.nextDouble() < MOVE) {
      int place = random.nextInt(left.length + 1);
      return replaced(left, place, place, Arrays.copyOfRange(stops, first, end));
    }
    // Or the string would mostly be put back as it was.
    passedOver[stops[first]] = true;
    if (left.length < 2 || random.nextBoolean()) return left;
    int second = random.nextInt(left.length);
    return replaced(left, second, second + 1);
  }

  /**
   * One route up to a stop, and the other from that customer on if it has it, or else from
   * anywhere.
   */
  private int[] spliced(int[] one, int last, int[] other) {
    int from = 0;
    while (from < other.length && other[from] != one[last]) from++;
    from = from < other.length ? from + 1 : random.nextInt(other.length);
    return replaced(one, last + 1, one.length, Arrays.copyOfRange(other, from, other.length));
  }

  private static int[] replaced(int[] stops, int first, int end, int... string) {
    int[] all = Arrays.copyOf(stops, stops.length - (end - first) + string.length);
    System.arraycopy(string, 0, all, first, string.length);
    System.arraycopy(stops, end, all, first + string.length, stops.length - end);
    return all;
  }
}
