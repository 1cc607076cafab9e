package org.wolfepack.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.formulation.RouteDuals;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.StrongCapacityCut;
import org.wolfepack.formulation.TypeRow;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Duals;
import org.wolfepack.numeric.Bits;
import org.wolfepack.parallel.Clock;
import org.wolfepack.problem.Instance;

/** Prices a pool of routes by computing the reduced cost of each. */
public final class Inspection {
  private static final int BLOCK = 2048;
  private static final double NANOS_PER_STOP = 20;

  private final ReducedCosts reduced;
  private final CutCounters counters;
  private final int words;

  /** By vertex, the strong capacity cuts that it belongs to, as bits. */
  private final long[] memberships;

  private final double[] rewards;
  private final Instance instance;
  private final ResidualCosts residual;
  private final double waitingWeight;

  /**
   * With several vehicle types, what a unit of their own costs counts; otherwise the arcs have
   * those.
   */
  private final double typeCostWeight;

  /** By vehicle type and vertex, the prices of the rows on types; empty if there is one type. */
  private final double[][] typePrices;

  public Inspection(Instance instance, Duals given) {
    Duals duals = instance.typeCount() == 1 ? RouteDuals.ofType(given, 0) : given;
    waitingWeight = instance.paysForWaiting() ? duals.costWeight() : 0;
    this.instance = instance;
    residual = new ResidualCosts(instance, duals.constraints());
    boolean mixed = instance.typeCount() > 1;
    typeCostWeight = mixed ? duals.costWeight() : 0;
    typePrices = new double[mixed ? instance.typeCount() : 0][instance.size()];
    double[] prices = duals.prices().clone();
    List<Rank1Cut> counted = new ArrayList<>();
    List<int[]> rewarded = new ArrayList<>();
    double[] penalties = new double[prices.length];
    rewards = new double[prices.length];
    for (int row = 0; row < prices.length; row++) {
      Constraint constraint = duals.constraints().get(row);
      if (mixed && constraint instanceof TypeRow bound) {
        for (int type : bound.types().stream().toArray())
          typePrices[type][bound.vertex()] += prices[row];
        prices[row] = 0;
      } else if (prices[row] != 0 && constraint instanceof Rank1Cut cut && CutCounters.takes(cut)) {
        penalties[counted.size()] = -prices[row];
        counted.add(cut);
        prices[row] = 0;
      } else if (prices[row] != 0 && constraint instanceof StrongCapacityCut cut) {
        rewards[rewarded.size()] = prices[row];
        rewarded.add(cut.customers());
      }
    }
    counters = new CutCounters(instance.size(), counted, penalties);
    reduced =
        new ReducedCosts(
            instance,
            new Duals(
                duals.costWeight() - typeCostWeight,
                duals.base(),
                duals.constraints(),
                prices,
                duals.objective()));
    words = Bits.words(rewarded.size());
    memberships = new long[instance.size() * words];
    for (int cut = 0; cut < rewarded.size(); cut++) {
      for (int customer : rewarded.get(cut))
        memberships[customer * words + (cut >>> 6)] |= 1L << cut;
    }
  }

  public double[] reducedCosts(RoutePool pool, RoutingContext compute) {
    double[] costs = new double[pool.size()];
    compute
        .team()
        .forEach(
            (costs.length + BLOCK - 1) / BLOCK,
            block -> {
              compute.stop().check();
              long[] states = new long[2 * reduced.cutStates().words()];
              long[] touched = new long[words];
              for (int route = block * BLOCK;
                  route < Math.min(costs.length, (block + 1) * BLOCK);
                  route++) {
                costs[route] = reducedCost(pool, route, states, touched);
              }
              int stops =
                  pool.starts()[Math.min(costs.length, (block + 1) * BLOCK)]
                      - pool.starts()[block * BLOCK];
              Clock.count(NANOS_PER_STOP * stops);
            });
    return costs;
  }

  private double reducedCost(RoutePool pool, int route, long[] states, long[] touched) {
    CutStates cuts = reduced.cutStates();
    Arrays.fill(touched, 0);
    double cost = counters.penalty(pool.stops(), pool.starts()[route], pool.starts()[route + 1]);
    int last = 0;
    for (int at = pool.starts()[route]; at < pool.starts()[route + 1]; at++) {
      int stop = pool.stops()[at];
      cost += reduced.arc(last, stop);
      if (states.length > 0) {
        // The two halves of the array take turns.
        int half = at % 2 * cuts.words();
        cuts.carry(last, stop, states, cuts.words() - half, states, half);
        cost += cuts.at(stop).visit(states, half);
      }
      for (int word = 0; word < words; word++) touched[word] |= memberships[stop * words + word];
      last = stop;
    }
    for (int word = 0; word < words; word++) {
      for (long bits = touched[word]; bits != 0; bits &= bits - 1)
        cost -= rewards[word << 6 | Long.numberOfTrailingZeros(bits)];
    }
    if (waitingWeight > 0)
      cost +=
          waitingWeight * instance.ofType(pool.type(route)).waitingCost(pool.route(route).stops());
    return cost + reduced.arc(last, 0) + (typePrices.length == 0 ? 0 : ownCost(pool, route));
  }

  /** The part of a reduced cost that depends on the route's type. */
  private double ownCost(RoutePool pool, int route) {
    Instance own = instance.ofType(pool.type(route));
    double[] prices = typePrices[pool.type(route)];
    double travel = 0;
    double earned = prices[0];
    int last = 0;
    for (int at = pool.starts()[route]; at < pool.starts()[route + 1]; at++) {
      int stop = pool.stops()[at];
      travel += residual.of(own, last, stop);
      earned += prices[stop];
      last = stop;
    }
    return typeCostWeight * (travel + residual.of(own, last, 0)) - earned;
  }
}
