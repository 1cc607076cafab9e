package org.wolfepack.hosting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Duals;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.master.Priced;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;
import org.wolfepack.parallel.Stop;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Pricing;
import org.wolfepack.plugin.PricingTask;
import org.wolfepack.plugin.Restriction;

/**
 * One call of a plug-in's pricer, in whichever process. It works out the reduced costs itself, and
 * fails if the pricer's answer contradicts itself.
 *
 * @param witnesses known columns, which the stated bound must not pass either
 */
record HostedPricingJob(
    int type,
    int stage,
    int part,
    int parts,
    Duals duals,
    List<Restriction> restrictions,
    List<Column> witnesses,
    double expectedSeconds)
    implements Job<Priced> {
  /** What a pricer that reports no work is charged for each row. */
  private static final long WORK_PER_ROW = 200;

  /** A reduced cost may lie below a stated bound by this share of the prices, for rounding. */
  private static final double ROUNDING = 1e-9;

  @Override
  public String kind() {
    return "pricing";
  }

  @Override
  public Priced run(ComputeContext compute, Exchange exchange) {
    HostedProblem problem = (HostedProblem) compute.problem();
    PricingTask task = task(compute.stop());
    Pricing found = problem.ask("pricer", () -> problem.pricer().price(task));
    // A pricer that was told to stop may have returned anything.
    compute.stop().check();
    double stated = found.bound().orElse(Priced.NO_BOUND);
    if (Double.isNaN(stated)) throw problem.fault("pricer", "stated a bound that is not a number");
    double size = Math.abs(task.constant()) + DoubleStream.of(task.duals()).map(Math::abs).sum();
    double bound = Math.min(0, stated);
    List<Column> columns = new ArrayList<>();
    DoubleStream.Builder costs = DoubleStream.builder();
    for (Column known : witnesses) {
      if (problem.ask("model", () -> task.reducedCost(problem.model, known))
          < stated - ROUNDING * size)
        throw problem.fault(
            "pricer",
            "stated in phase one that no reduced cost is below %s, but that of the column %s is. Multiply costs by task.costWeight(), and leave out no column that the restrictions allow"
                .formatted(stated, known));
    }
    for (Column column : found.columns()) {
      double cost = check(problem, task, column).cost();
      double reduced = problem.ask("model", () -> task.reducedCost(problem.model, column));
      if (!(reduced >= stated - ROUNDING * (size + Math.abs(cost))))
        throw problem.fault(
            "pricer",
            "stated that no reduced cost is below %s, but its column %s has %s"
                .formatted(stated, column, reduced));
      if (reduced >= 0) continue;
      bound = Math.min(bound, reduced);
      // The pricer may use its array again.
      columns.add(new Column(type, column.items().clone()));
      costs.add(reduced);
    }
    long work = found.work() > 0 ? found.work() : WORK_PER_ROW * problem.size();
    Clock.countSteps(work);
    return new Priced(columns, costs.build().toArray(), bound, 0, work);
  }

  private MasterColumn check(HostedProblem problem, PricingTask task, Column column) {
    if (column.type() != type)
      throw problem.fault(
          "pricer", "was asked for type " + type + ", but made a column of type " + column.type());
    if (!problem.ask("restriction", () -> task.allows(column)))
      throw problem.fault(
          "pricer",
          "made the column " + column + ", which a restriction rules out, of " + restrictions);
    return problem.prepare(column);
  }

  private PricingTask task(Stop stop) {
    double constant = -duals.base()[0];
    List<PricingTask.RowDual> extraRows = new ArrayList<>();
    for (int at = 0; at < duals.prices().length; at++) {
      Constraint row = duals.constraints().get(at);
      if (row instanceof HostedRow.TypeLimit limit && limit.type() == type)
        constant -= duals.prices()[at];
      if (row instanceof HostedRow.GivenRow given)
        extraRows.add(new PricingTask.RowDual(given.row(), duals.prices()[at]));
    }
    double[] byRow = Arrays.copyOfRange(duals.base(), 1, duals.base().length);
    return new PricingTask(
        type,
        stage,
        part,
        parts,
        duals.costWeight(),
        constant,
        byRow,
        List.copyOf(extraRows),
        restrictions,
        stop::requested);
  }
}
