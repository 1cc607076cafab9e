package org.wolfepack.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.master.ColumnGeneration;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Formulation;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.Priced;
import org.wolfepack.master.StagedPricer;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.search.NodeBound;

/** Looks for a solution by forcing columns of the LP solution one by one, pricing in between. */
public final class Dive implements StagedPricer {
  private static final Logger LOG = LoggerFactory.getLogger(Dive.class);

  /**
   * The node that a dive starts from.
   *
   * @param rounds the most pricings after each forced column
   * @param onSolution shown each LP solution, to take it if it is whole
   */
  public record Start(
      MasterState master,
      StagedPricer pricer,
      int rounds,
      NodeBound bound,
      Consumer<FractionalSolution> onSolution) {}

  private final ComputeContext compute;
  private final Formulation formulation;
  private final Start start;
  private final Master master;
  private final Map<MasterColumn, Integer> forced = new HashMap<>();
  private final List<Constraint> branches;

  /** By row, what the forced columns leave of its upper side. */
  private final double[] room;

  private Dive(ComputeContext compute, Start start, Master master) {
    this.compute = compute;
    this.start = start;
    this.master = master;
    formulation = Formulation.of(compute);
    branches = master.constraints().stream().filter(Constraint::isBranch).toList();
    room = new double[formulation.size()];
    Arrays.setAll(room, row -> row == 0 ? master.maxColumns() : formulation.row(row).upper());
  }

  /** Returns its work. Each column's value is lowered by up to the share {@code noise}. */
  public static long run(
      ComputeContext compute, Start start, SplittableRandom random, double noise) {
    try (Master copy = new Master(compute, start.master())) {
      return new Dive(compute, start, copy).run(random, noise);
    }
  }

  private long run(SplittableRandom random, double noise) {
    ColumnGeneration generation = new ColumnGeneration(master, compute);
    double objective = master.solve();
    while (isPromising(objective) && forceMore(master.solution(), random, noise)) {
      master.removeIdleCuts(cut -> true);
      master.retire(column -> !fits(column) && !forced.containsKey(column));
      objective = generation.estimate(this, start.rounds());
    }
    LOG.debug(
        "a dive forced {} columns and reached {} in {} steps",
        forced.size(),
        objective,
        generation.work().total());
    return generation.work().total();
  }

  private boolean isPromising(double objective) {
    return Double.isFinite(objective)
        && objective <= start.bound().cutoff().value() + master.tolerance()
        && !master.usesArtificials();
  }

  /** Forces the whole columns and one more; false if there is none. */
  private boolean forceMore(FractionalSolution solution, SplittableRandom random, double noise) {
    start.onSolution().accept(solution);
    MasterColumn best = null;
    double most = 0;
    for (int at = 0; at < solution.values().length; at++) {
      MasterColumn column = solution.columns().get(at);
      double free = solution.values()[at] - forced.getOrDefault(column, 0);
      if (!fits(column) || !formulation.isUsable(column) || breaksABranch(column)) continue;
      while (free > 1 - Roundoff.INTEGRALITY && force(column)) free--;
      double score = free * (1 - noise * random.nextDouble());
      if (free > Roundoff.INTEGRALITY && score > most) {
        best = column;
        most = score;
      }
    }
    return best != null && force(best);
  }

  private boolean force(MasterColumn column) {
    // The artificial column that keeps the LP feasible needs the room of one more.
    if (!fits(column) || room[0] <= 1) return false;
    master.force(column, forced.merge(column, 1, Integer::sum));
    room[0]--;
    for (int at = 0; at < column.rows().length; at++) room[column.rows()[at]] -= column.entry(at);
    return true;
  }

  /** The LP may use part of such a column, but no artificial column makes up for all of it. */
  private boolean breaksABranch(MasterColumn column) {
    return branches.stream().anyMatch(row -> row.compile(formulation).of(column) > row.upper());
  }

  private boolean fits(MasterColumn column) {
    for (int at = 0; at < column.rows().length; at++) {
      if (column.entry(at) > room[column.rows()[at]] + Roundoff.ZERO) return false;
    }
    return true;
  }

  @Override
  public int stages() {
    return start.pricer().stages();
  }

  @Override
  public int estimatingStage() {
    return start.pricer().estimatingStage();
  }

  /** Prices full rows out of reach, which the LP would take many rounds to learn. */
  @Override
  public Priced price(Duals duals, int stage) {
    double[] prices = duals.base().clone();
    double forbidding = -Arrays.stream(prices).map(Math::abs).sum();
    for (int row = 1; row < prices.length; row++) {
      if (room[row] <= Roundoff.ZERO && room[row] < formulation.row(row).upper())
        prices[row] = forbidding;
    }
    Duals steered = new Duals(duals.costWeight(), prices, duals.constraints(), duals.prices(), 0);
    return start.pricer().price(steered, stage);
  }
}
