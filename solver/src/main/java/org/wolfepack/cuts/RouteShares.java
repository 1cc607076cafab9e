package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RouteLimit;

/**
 * Finds sets of customers that need more routes than enter them, for lack of volume, time, distance
 * or any other limit. A customer takes at least its service and its shortest leg, out of what the
 * way to the set and back leaves of a limit. That is its <em>share</em> of a route, in the vehicle
 * type where it is least, and no route's shares add up to more than one. Threads may share it.
 */
public final class RouteShares {
  /** Shares are rounded down to this part of a route, as a checker's are. */
  private static final long WHOLE = 1 << 20;

  /** The search is cubic in the size. */
  private static final int MOST_CUSTOMERS = 250;

  /** By vertex, the least that it takes, and the least that comes before and after that. */
  private record Need(long capacity, long[] steps, long[] before, long[] after) {
    static Need of(RouteLimit limit) {
      long[] steps = limit.forward().leastSteps();
      long[] before = new long[steps.length];
      long[] after = new long[steps.length];
      Arrays.setAll(before, at -> limit.forward().lowest()[at] - steps[at]);
      Arrays.setAll(after, at -> limit.backward().lowest()[at] - limit.atVertex()[at]);
      return new Need(limit.capacity(), steps, before, after);
    }

    /** Writes the shares of the first so many customers, and returns their sum. */
    long share(int[] customers, int count, long[] shares) {
      long out = Long.MAX_VALUE;
      long home = Long.MAX_VALUE;
      for (int at = 0; at < count; at++) {
        out = Math.min(out, before[customers[at]]);
        home = Math.min(home, after[customers[at]]);
      }
      double room = (double) Math.max(1, capacity - out - home);
      long sum = 0;
      for (int at = 0; at < count; at++) {
        shares[at] = Math.min(WHOLE, (long) (WHOLE * (double) steps[customers[at]] / room));
        sum += shares[at];
      }
      return sum;
    }
  }

  private record BrokenShare(CapacityCut cut, double violation) {}

  private final Instance instance;

  /** By type; empty until first needed, since a large instance should have a plan before that. */
  private volatile List<List<Need>> needs = List.of();

  public RouteShares(Instance instance) {
    this.instance = instance;
  }

  private List<Need> needs(int type) {
    if (needs.isEmpty())
      needs =
          IntStream.range(0, instance.typeCount())
              .mapToObj(instance::ofType)
              .map(RouteShares::needsOf)
              .toList();
    return needs.get(type);
  }

  private static List<Need> needsOf(Instance own) {
    long[] none = new long[own.size()];
    Need load =
        new Need(Math.min(own.capacity(), own.totalDemand()), own.demands().amounts(), none, none);
    return Stream.concat(Stream.of(load), own.limits().stream().map(Need::of)).toList();
  }

  /** The fewest routes that serve those of these customers who must be served. */
  public int routesFor(int[] customers) {
    int[] served =
        IntStream.of(customers).filter(customer -> !instance.isOptional(customer)).toArray();
    return served.length == 0 ? 0 : routesFor(served, served.length);
  }

  private int routesFor(int[] served, int count) {
    long[] least = new long[count];
    Arrays.fill(least, WHOLE);
    long[] shares = new long[count];
    for (int type = 0; type < instance.typeCount(); type++) {
      scarcest(type, served, count, shares).share(served, count, shares);
      for (int at = 0; at < count; at++) least[at] = Math.min(least[at], shares[at]);
    }
    return (int) ((LongStream.of(least).sum() + WHOLE - 1) / WHOLE);
  }

  private Need scarcest(int type, int[] served, int count, long[] scratch) {
    Need scarcest = needs(type).get(0);
    long most = 0;
    for (Need need : needs(type)) {
      long sum = need.share(served, count, scratch);
      if (sum > most) scarcest = need;
      most = Math.max(most, sum);
    }
    return scarcest;
  }

  /**
   * By vertex, what it takes of any route of one type. A route's add up to one, but for rounding.
   */
  public double[] of(int type) {
    int[] customers = IntStream.range(1, instance.size()).toArray();
    long[] shares = new long[customers.length];
    scarcest(type, customers, customers.length, shares).share(customers, customers.length, shares);
    return DoubleStream.concat(
            DoubleStream.of(0), LongStream.of(shares).mapToDouble(share -> (double) share / WHOLE))
        .toArray();
  }

  /** The most violated of the cuts that the load alone does not give. */
  public List<CapacityCut> separate(EdgeFlows flows, int maxCuts, double minViolation) {
    if (instance.dependsOnLoadAndCostAlone() || instance.customers() > MOST_CUSTOMERS)
      return List.of();
    SupportGraph graph = SupportGraph.of(instance, flows);
    Set<BitSet> seen = new HashSet<>();
    List<BrokenShare> found = new ArrayList<>();
    for (int seed = 0; seed < graph.size; seed++)
      growFrom(seed, graph, seen, minViolation).ifPresent(found::add);
    return found.stream()
        .sorted(Comparator.comparingDouble(each -> -each.violation))
        .limit(maxCuts)
        .map(BrokenShare::cut)
        .toList();
  }

  /** Adds the customer that brings the fewest entries, until it meets a set of an earlier seed. */
  private Optional<BrokenShare> growFrom(
      int seed, SupportGraph graph, Set<BitSet> seen, double minViolation) {
    BitSet set = new BitSet();
    double[] linked = new double[graph.size];
    int[] served = new int[graph.size];
    int count = 0;
    double entries = 0;
    BrokenShare best = null;
    for (int next = seed; next >= 0; next = mostLinked(graph, set, linked)) {
      set.set(next);
      if (!seen.add((BitSet) set.clone())) break;
      entries += graph.degree[next] / 2 - linked[next];
      for (int at = 0; at < graph.neighbours[next].length; at++)
        linked[graph.neighbours[next][at]] += graph.flows[next][at];
      if (instance.isOptional(next + 1)) continue;
      served[count++] = next + 1;
      int routes = routesFor(served, count);
      if (routes - entries <= (best == null ? minViolation : best.violation)) continue;
      int[] customers = graph.customers(set);
      if (routes > instance.vehiclesFor(customers))
        best = new BrokenShare(new CapacityCut(customers, routes), routes - entries);
    }
    return Optional.ofNullable(best);
  }

  /** Negative once the set has all. */
  private static int mostLinked(SupportGraph graph, BitSet set, double[] linked) {
    int best = -1;
    for (int other = set.nextClearBit(0); other < graph.size; other = set.nextClearBit(other + 1)) {
      if (best < 0 || linked[other] > linked[best]) best = other;
    }
    return best;
  }
}
