package org.wolfepack.thesis.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.lp.HighsProgram;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.lp.LinearProgram.Column;
import org.wolfepack.lp.LinearProgram.Row;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.thesis.Numerics;

/**
 * The master over whole plans: the depot row and convexity. Every plan has as many arcs into the
 * depot as out of it, so one row stands for the thesis's two. A missing vehicle costs a penalty.
 */
final class PlanMaster implements AutoCloseable {
  private static final int SLACKS = 1;
  private static final double PENALTY_GROWTH = 8;

  private final Links links;
  private final LinearProgram program;
  private final List<int[]> plans = new ArrayList<>();
  private double penalty = 128;

  PlanMaster(Links links, Stop stop) {
    this.links = links;
    program = new HighsProgram(stop);
    Instance instance = links.instance;
    program.addRows(
        List.of(
            new Row(instance.fleet().min(), instance.maxRoutes(), Numerics.sparse()),
            new Row(1, 1, Numerics.sparse())));
    program.addColumns(List.of(column(1, 0)));
  }

  private static Column column(double vehicles, double convexity) {
    return new Column(0, 0, Double.POSITIVE_INFINITY, Numerics.sparse(vehicles, convexity));
  }

  void add(List<int[]> added) {
    plans.addAll(added);
    program.addColumns(added.stream().map(plan -> column(links.vehicles(plan), 1)).toList());
  }

  List<int[]> plans() {
    return List.copyOf(plans);
  }

  /**
   * Solves a master that holds a plan within the fleet rule, and returns the depot row's dual: the
   * price of a vehicle. Many prices are optimal. The highest, which half a vehicle more reveals, is
   * taken, because it makes plans with too few vehicles the least attractive to pricing.
   */
  double solve() {
    double[] costs = new double[program.columns()];
    Arrays.setAll(
        costs,
        k ->
            k < SLACKS
                ? penalty
                : Numerics.capped(links.cost(plans.get(k - SLACKS)) / links.costUnit));
    program.setCosts(costs);
    solveWithExtraVehicles(0.5);
    double price = program.duals()[0] * links.costUnit;
    solveWithExtraVehicles(0);
    return price;
  }

  private void solveWithExtraVehicles(double extra) {
    program.setRowBounds(
        0, links.instance.fleet().min() + extra, links.instance.maxRoutes() + extra);
    if (program.solve(LinearProgram.Simplex.PRIMAL, Integer.MAX_VALUE)
        != LinearProgram.Termination.OPTIMAL) {
      throw new IllegalStateException("the whole-plan master has a plan but no solution");
    }
  }

  /** Whether the last solution meets the depot row at a cost that {@code bound} has reached. */
  boolean isProvedBy(double bound) {
    double value = program.objective() * links.costUnit;
    return !paysPenalty() && bound >= value * (1 - Tolerances.OPTIMALITY / 10);
  }

  private boolean paysPenalty() {
    return program.values()[0] > Roundoff.INTEGRALITY;
  }

  /** Raises the penalty if the last solution paid it, and says whether it did. */
  boolean raisePenalty() {
    if (!paysPenalty()) return false;
    penalty *= PENALTY_GROWTH;
    return true;
  }

  /** How much the last solution uses each link. */
  double[] linkValues() {
    double[] weights = program.values();
    double[] values = new double[links.count()];
    for (int k = SLACKS; k < weights.length; k++) {
      for (int link : plans.get(k - SLACKS)) values[link] += weights[k];
    }
    return values;
  }

  @Override
  public void close() {
    program.close();
  }
}
