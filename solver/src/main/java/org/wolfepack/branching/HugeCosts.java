package org.wolfepack.branching;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wolfepack.formulation.FixedCount;
import org.wolfepack.formulation.LegCount;
import org.wolfepack.formulation.PaidCount;
import org.wolfepack.formulation.PenaltyCount;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.master.Inequality;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.problem.CostRange;
import org.wolfepack.problem.Instance;

/**
 * Branches on how often a huge cost is paid, where it blurs the others: a fixed cost, a penalty or
 * a leg. A node in which that number is settled is solved on {@link ResidualCosts}, which are free
 * of it.
 */
public final class HugeCosts {
  /** A cost is huge beside one that is this share of it, and like one that differs by so much. */
  private static final double SEPARATION = 1e-3;

  /** The share of an objective that an LP and its bound resolve, with room to spare. */
  private static final double RESOLUTION = 1e-9;

  /** Within this share of the cutoff, cuts and ordinary branches no longer show a gain. */
  private static final double NEAR = 1e-7;

  private final Instance instance;
  private final List<? extends Inequality> rows;
  private final Map<Integer, Double> flows;
  private final ResidualCosts residual;
  private final CostRange range;
  private final boolean stuck;

  /**
   * Looks at a node with these rows.
   *
   * @param flows the LP solution, keyed by from * size + to
   * @param objective its value in residual costs, as is {@code cutoff}
   */
  public HugeCosts(
      Instance instance,
      List<? extends Inequality> rows,
      Map<Integer, Double> flows,
      double objective,
      double cutoff) {
    this.instance = instance;
    this.rows = rows;
    this.flows = flows;
    residual = new ResidualCosts(instance, rows);
    range = instance.costRange();
    stuck =
        blurs(objective)
            && (cutoff - objective <= NEAR * objective
                || flows.values().stream().noneMatch(Roundoff::isFractional));
  }

  /** Empty if the node is better split in another way; {@code routes} are the LP's, by type. */
  public Optional<CountBranch> branch(double[] routes) {
    return onPenalties().or(() -> onFixedCosts(routes)).or(this::onLegs);
  }

  private boolean blurs(double cost) {
    return RESOLUTION * cost > range.finest();
  }

  private boolean towers(double cost) {
    return SEPARATION * cost > range.shortLegs();
  }

  /** On the greatest fixed cost that the LP still pays. */
  private Optional<CountBranch> onFixedCosts(double[] routes) {
    double dearest = 0;
    double total = 0;
    for (int type = 0; type < routes.length; type++) {
      if (routes[type] < Roundoff.INTEGRALITY) continue;
      double left = residual.fixedLeft(instance.ofType(type));
      dearest = Math.max(dearest, left);
      total += left * routes[type];
    }
    if (!blurs(total) || !(stuck || towers(dearest))) return Optional.empty();
    FixedCount limits =
        FixedCount.limits(rows).getOrDefault(dearest, FixedCount.of(instance, dearest));
    return split(
        new Quantity.Paying(limits.types(), dearest),
        limits,
        limits.types().stream().mapToDouble(type -> routes[type]).sum());
  }

  /** On the greatest penalty that the LP still pays. */
  private Optional<CountBranch> onPenalties() {
    if (!instance.hasOptionalStops()) return Optional.empty();
    double[] visits = new double[instance.size()];
    flows.forEach(
        (arc, flow) -> {
          visits[arc / visits.length] += flow / 2;
          visits[arc % visits.length] += flow / 2;
        });
    double[] left = residual.penaltiesLeft();
    double dearest = 0;
    double total = 0;
    for (int customer = 1; customer < left.length; customer++) {
      if (!instance.isOptional(customer) || 1 - visits[customer] < Roundoff.INTEGRALITY) continue;
      dearest = Math.max(dearest, left[customer]);
      total += left[customer] * (1 - visits[customer]);
    }
    if (!blurs(total) || !(stuck || towers(dearest))) return Optional.empty();
    PenaltyCount limits = PenaltyCount.limits(rows).getOrDefault(dearest, PenaltyCount.of(dearest));
    return split(
        new Quantity.Spared(dearest),
        limits,
        limits.customers(instance).mapToDouble(at -> visits[at]).sum());
  }

  private Optional<CountBranch> onLegs() {
    // Each vehicle type has costs of its own, so no threshold would tell their legs apart.
    if (instance.typeCount() > 1) return Optional.empty();
    double[] driven =
        flows.entrySet().stream()
            .filter(flow -> flow.getValue() >= Roundoff.INTEGRALITY)
            .mapToDouble(flow -> travel(flow.getKey()))
            .toArray();
    double dearest = 0;
    for (double cost : driven) {
      if (residual.travelLeft(cost) > residual.travelLeft(dearest)) dearest = cost;
    }
    double left = residual.travelLeft(dearest);
    double leastLike = dearest - SEPARATION * left;
    boolean apart =
        Arrays.stream(driven)
            .allMatch(cost -> cost >= leastLike || residual.travelLeft(cost) <= SEPARATION * left);
    if (left == 0 || !(stuck || (apart && towers(left)))) return Optional.empty();
    double threshold =
        IntStream.range(0, instance.costs().length)
            .mapToDouble(this::travel)
            .filter(cost -> cost >= leastLike)
            .min()
            .orElseThrow();
    return split(
        new Quantity.Legs(threshold),
        LegCount.limits(rows).getOrDefault(threshold, LegCount.atLeast(threshold, 0)),
        flows.keySet().stream()
            .filter(arc -> travel(arc) >= threshold)
            .mapToDouble(flows::get)
            .sum());
  }

  private double travel(int arc) {
    return instance.travel(arc / instance.size(), arc % instance.size());
  }

  /** A whole count is split from below and then from above, which settles it. */
  private Optional<CountBranch> split(Quantity quantity, PaidCount limits, double count) {
    if (limits.lower() >= limits.upper() || limits.lower() > 2 * instance.customers())
      return Optional.empty();
    double floor = Math.ceil(count - Roundoff.INTEGRALITY) - 1;
    int most = (int) Math.min(limits.upper() - 1, Math.max(limits.lower(), floor));
    return Optional.of(new CountBranch(quantity, most, count));
  }
}
