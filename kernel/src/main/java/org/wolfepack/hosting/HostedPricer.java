package org.wolfepack.hosting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Priced;
import org.wolfepack.master.StagedPricer;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Restriction;
import org.wolfepack.tree.Disjunction;
import org.wolfepack.tree.Estimator;

/** Prices every type and part of a plug-in's problem as a job, wherever the runner sees fit. */
final class HostedPricer implements StagedPricer {
  private static final double SECONDS_PER_STEP = 1e-8;

  /** The columns that keep to some restrictions. */
  record Restricted(List<Restriction> restrictions) implements Estimator {
    @Override
    public StagedPricer pricer(ComputeContext compute) {
      return new HostedPricer(compute, new LocalJobRunner(compute), restrictions);
    }

    @Override
    public Estimator below(Disjunction split, boolean up) {
      return split.row(up) instanceof HostedRow.RuledOut row
          ? new Restricted(
              Stream.concat(restrictions.stream(), Stream.of(row.restriction())).toList())
          : this;
    }
  }

  private final HostedProblem problem;
  private final JobRunner runner;
  private final List<Restriction> restrictions;
  private Supplier<List<Column>> inUse = List::of;

  /** By stage of the plug-in, what one of its jobs last took. */
  private final double[] seconds;

  HostedPricer(ComputeContext compute, JobRunner runner, List<Restriction> restrictions) {
    problem = (HostedProblem) compute.problem();
    this.runner = runner;
    this.restrictions = restrictions;
    seconds = new double[Math.max(1, problem.ask("pricer", problem.pricer()::stages))];
  }

  /**
   * Holds the bounds of phase one against the LP's own columns. A pricer that charges costs there
   * would otherwise prove a node infeasible, with no column to give it away.
   */
  HostedPricer witnessedBy(Supplier<List<Column>> columns) {
    inUse = columns;
    return this;
  }

  /** A lone exact stage also serves as the one before it, at smoothed duals. */
  @Override
  public int stages() {
    return Math.max(2, seconds.length);
  }

  @Override
  public int estimatingStage() {
    return stages() - 2;
  }

  @Override
  public Priced price(Duals duals, int stage) {
    int own = Math.min(stage, seconds.length - 1);
    int mostParts = problem.ask("pricer", () -> problem.pricer().mostParts(own));
    boolean phaseOne = duals.costWeight() == 0;
    int parts = phaseOne ? 1 : Math.max(1, Math.min(mostParts, runner.width()));
    Map<Integer, List<Column>> known =
        phaseOne ? inUse.get().stream().collect(Collectors.groupingBy(Column::type)) : Map.of();
    Duals sparse = duals.sparse();
    List<HostedPricingJob> jobs = new ArrayList<>();
    for (int type = 0; type < problem.mostColumns.size(); type++) {
      for (int part = 0; part < parts && problem.mostColumns.get(type) > 0; part++)
        jobs.add(
            new HostedPricingJob(
                type,
                own,
                part,
                parts,
                sparse,
                restrictions,
                known.getOrDefault(type, List.of()),
                seconds[own]));
    }
    List<Priced> found = runner.each(jobs);
    Priced all = Priced.merge(found, Integer.MAX_VALUE);
    seconds[own] = SECONDS_PER_STEP * (double) all.work() / jobs.size();
    double bound = stage == stages() - 1 ? meanBound(jobs, found) : Priced.NO_BOUND;
    return new Priced(all.columns(), all.reducedCosts(), bound, 0, all.work());
  }

  /** Each type's bound counts for only as many columns as a solution has of it. */
  private double meanBound(List<HostedPricingJob> jobs, List<Priced> found) {
    Map<Integer, Double> least = new TreeMap<>();
    for (int at = 0; at < jobs.size(); at++)
      least.merge(jobs.get(at).type(), found.get(at).bound(), Math::min);
    return least.entrySet().stream()
            .mapToDouble(type -> problem.mostColumns.get(type.getKey()) * type.getValue())
            .sum()
        / problem.maxColumns();
  }
}
