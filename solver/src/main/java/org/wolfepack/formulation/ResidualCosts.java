package org.wolfepack.formulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.master.Inequality;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.problem.CostRange;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Site;

/**
 * A node's costs less what all its solutions pay. Once branches have settled how many routes pay
 * some fixed cost, how many stops pay some penalty, or how many legs cost at least some threshold,
 * that amount is paid so many times in advance, and the LP and the pricing see only the rest. So a
 * huge cost that must be paid takes no precision from the others.
 */
public final class ResidualCosts {
  private final Instance instance;

  /** The counts whose limits have met, by ascending cost. */
  private final List<FixedCount> fleets = new ArrayList<>();

  private final List<LegCount> legs = new ArrayList<>();
  private final List<PenaltyCount> penalties = new ArrayList<>();

  /** By position in {@link #legs}, what is taken off a leg that reaches no later threshold. */
  private final double[] reductions;

  private final BigDecimal paid;

  public ResidualCosts(Instance instance, List<? extends Inequality> rows) {
    this.instance = instance;
    BigDecimal total = BigDecimal.ZERO;
    for (FixedCount count : FixedCount.limits(rows).values()) {
      // What no solution pays stays dear, which keeps it out of the pricing.
      if (count.lower() != count.upper() || count.lower() == 0) continue;
      fleets.add(count);
      total = total.add(times(BigDecimal.valueOf(count.fixedCost()), count.lower()));
    }
    for (LegCount count : LegCount.limits(rows).values()) {
      if (count.lower() == count.upper()) legs.add(count);
    }
    reductions = new double[legs.size()];
    for (int at = 0; at < reductions.length; at++) {
      double own = legs.get(at).lower() - (at + 1 < legs.size() ? legs.get(at + 1).lower() : 0);
      if (own <= 0) continue;
      reductions[at] = legs.get(at).threshold();
      total = total.add(times(new BigDecimal(reductions[at]), own));
    }
    for (PenaltyCount count : PenaltyCount.limits(rows).values()) {
      double unserved = (double) count.customers(instance).count() - count.lower();
      if (count.lower() != count.upper() || unserved <= 0) continue;
      penalties.add(count);
      total = total.add(times(BigDecimal.valueOf(count.penalty()), unserved));
    }
    paid = total;
  }

  private static BigDecimal times(BigDecimal cost, double count) {
    return cost.multiply(BigDecimal.valueOf((long) count));
  }

  /** The counts from which {@link #paid} follows: those of routes, of legs and of penalties. */
  public List<PaidCount> settled() {
    return Stream.of(fleets, legs, penalties).<PaidCount>flatMap(List::stream).toList();
  }

  public BigDecimal paid() {
    return paid;
  }

  /** What is left of a leg's cost, for the vehicle type that sees {@code own}. */
  public double of(Instance own, int from, int to) {
    if (paid.signum() == 0) return own.cost(from, to);
    return travelLeft(own.travel(from, to)) + (from == 0 || to == 0 ? fixedLeft(own) / 2 : 0);
  }

  /** The same for an instance of one type, by from * size + to. */
  public double ofArc(int arc) {
    if (paid.signum() == 0) return instance.costs()[arc];
    return of(instance, arc / instance.size(), arc % instance.size());
  }

  public double travelLeft(double travel) {
    for (int at = reductions.length - 1; at >= 0; at--) {
      if (travel >= legs.get(at).threshold()) return travel - reductions[at];
    }
    return travel;
  }

  public double fixedLeft(Instance own) {
    for (FixedCount fleet : fleets) {
      if (fleet.fixedCost() == own.fixedCost()) return 0;
    }
    return own.fixedCost();
  }

  /** By vertex, what is left of its penalty; infinite if it must be served. */
  public double[] penaltiesLeft() {
    double[] left = new double[instance.size()];
    Arrays.setAll(left, vertex -> vertex == 0 ? Site.COMPULSORY : instance.penalty(vertex));
    for (PenaltyCount count : penalties)
      count.customers(instance).forEach(customer -> left[customer] = 0);
    return left;
  }

  public double of(MasterColumn route) {
    if (paid.signum() == 0) return route.cost();
    Instance own = instance.ofType(route.type());
    double total = 0;
    int last = 0;
    for (int stop : route.items()) {
      total += of(own, last, stop);
      last = stop;
    }
    return total + of(own, last, 0) + own.waitingCost(route.items());
  }

  /**
   * A typical cost of serving one customer alone: the ninth decile of the shortest round trips, or
   * of the penalties where those are less. No solution costs less, so an LP that is scaled to it is
   * never too coarse.
   */
  public double roundTrip() {
    Instance priced = paid.signum() == 0 ? instance : cheapestLegs();
    double[] trips = priced.shortestWays(true);
    double[] back = priced.shortestWays(false);
    double[] unserved = penaltiesLeft();
    for (int vertex = 0; vertex < trips.length; vertex++)
      trips[vertex] =
          Math.min(
              trips[vertex] + back[vertex],
              unserved[vertex] > 0 ? unserved[vertex] : Instance.FORBIDDEN);
    Arrays.sort(trips);
    for (int at = 1 + instance.customers() * 9 / 10; at < trips.length; at++) {
      if (trips[at] > 0 && trips[at] < Instance.FORBIDDEN) return trips[at];
    }
    CostRange range = instance.costRange();
    return range.shortLegs() > 0 ? range.shortLegs() : range.isDecimal() ? range.finest() : 1;
  }

  private Instance cheapestLegs() {
    int size = instance.size();
    double[] least = new double[size * size];
    Arrays.fill(least, Instance.FORBIDDEN);
    for (int type = 0; type < instance.typeCount(); type++) {
      Instance own = instance.ofType(type);
      Arrays.setAll(least, arc -> Math.min(least[arc], of(own, arc / size, arc % size)));
    }
    return Instance.cvrp(
        "", instance.ids(), least, instance.demands(), instance.fleet(), null, null);
  }
}
