package org.wolfepack.hosting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.wolfepack.master.ColumnGeneration;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.LastMaster;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.master.Precision;
import org.wolfepack.master.Priced;
import org.wolfepack.master.Relaxation;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.plugin.Branch;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.ExtraRow;
import org.wolfepack.plugin.Fractional;
import org.wolfepack.plugin.Restriction;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.NodeBound;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.settings.KernelTunables;
import org.wolfepack.settings.Technique;
import org.wolfepack.tree.Dive;
import org.wolfepack.tree.DiveBudget;
import org.wolfepack.tree.NodeSteps;
import org.wolfepack.tree.PseudoCosts;
import org.wolfepack.tree.Shortlist;
import org.wolfepack.tree.StrongBranching;

/** The steps of the {@link NodeLoop} for one node of a plug-in's problem. */
final class HostedSteps
    implements NodeSteps.Converging, NodeSteps.Primal, NodeSteps.Separating, NodeSteps.Splitting {
  /** The most pricings after each column that a dive forces. */
  private static final int DIVE_ROUNDS = 30;

  /** Cutting ends after so many rounds that each close less than this share of the gap. */
  private static final int WEAK_ROUNDS = 3;

  private static final double WEAK_SHARE = 0.02;

  /** Of the branches that a plug-in proposes, only the first so many are considered. */
  private static final int MOST_BRANCHES = 200;

  /** What all the nodes that one process solves have in common. Each part is thread-safe. */
  record Search(
      Incumbent incumbent, Statistics statistics, PseudoCosts pseudoCosts, DiveBudget dives) {}

  private final HostedNode node;
  private final Master master;
  private final ComputeContext compute;
  private final NodeContext context;
  private final Search search;
  private final HostedProblem problem;
  private final NodeBound bound;
  private final ColumnGeneration generation;
  private final HostedPricer pricer;
  private int weakRounds;
  private double lastObjective = Double.NEGATIVE_INFINITY;

  HostedSteps(
      HostedNode node, Master master, ComputeContext compute, NodeContext context, Search search) {
    this.node = node;
    this.master = master;
    this.compute = compute;
    this.context = context;
    this.search = search;
    problem = (HostedProblem) compute.problem();
    bound = new NodeBound(search.incumbent, BigDecimal.ZERO, node.bound(), context.onBound());
    generation = new ColumnGeneration(master, compute, search.statistics);
    List<Restriction> restrictions = node.restrictions();
    pricer =
        new HostedPricer(compute, context.runner(), restrictions)
            .witnessedBy(() -> shown(master.solution()).columns());
    master.retire(
        column ->
            problem.ask(
                "restriction",
                () -> !restrictions.stream().allMatch(each -> each.allows(column.column()))));
  }

  NodeSteps steps() {
    NodeSteps.SideWork saving =
        () -> {
          if (generation.work().total() > 0) context.onProgress().accept(this::snapshot);
        };
    return new NodeSteps(() -> bound, this, saving, this, NodeSteps.Reducing.NONE, this, this);
  }

  @Override
  public LastMaster lastMaster() {
    return master.last();
  }

  @Override
  public Relaxation converge(NodeSteps.Accuracy accuracy, BooleanSupplier interrupts) {
    Precision precision =
        switch (accuracy) {
          case ROUGH -> new Precision(bound::gap, this::mayRaiseBound, Precision.UpTo.CHEAP);
          case BOUNDED -> Precision.bounding(bound::gap);
          case FULL -> Precision.FULL;
        };
    ColumnGeneration.Judge judge =
        (proved, duals) -> {
          bound.proveResidual(proved);
          return bound.isClosed();
        };
    return generation.converge(pricer, judge, precision, interrupts);
  }

  /** With whole costs, an LP that is already down to the rounded bound can prove no more. */
  private boolean mayRaiseBound(double objective) {
    return !problem.costs().isWhole() || bound.cutoff().roundUp(objective) > roundedBound();
  }

  private double roundedBound() {
    return problem.costs().isWhole() ? bound.cutoff().roundUp(bound.value()) : bound.value();
  }

  @Override
  public void searchFrom(Relaxation solved) {
    offerIfWhole(solved.solution());
    if (!bound.isClosed()) tryHeuristic(compute, shown(solved.solution()), search.incumbent);
  }

  static void tryHeuristic(ComputeContext compute, Fractional solution, Incumbent incumbent) {
    if (!compute.settings().uses(Technique.HEURISTIC)) return;
    HostedProblem problem = (HostedProblem) compute.problem();
    List<Column> found = problem.ask("heuristic", () -> problem.model.heuristic(solution));
    if (!found.isEmpty()) incumbent.offer(found);
  }

  private void offerIfWhole(FractionalSolution solution) {
    if (!isWhole(solution)) return;
    List<Column> columns = new ArrayList<>();
    for (int at = 0; at < solution.values().length; at++) {
      int times = (int) Math.round(solution.values()[at]);
      columns.addAll(Collections.nCopies(times, solution.columns().get(at).column()));
    }
    search.incumbent.offer(columns);
  }

  private static boolean isWhole(FractionalSolution solution) {
    return DoubleStream.of(solution.values()).noneMatch(Roundoff::isFractional);
  }

  private static Fractional shown(FractionalSolution solution) {
    return new Fractional(
        solution.columns().stream().map(MasterColumn::column).toList(), solution.values().clone());
  }

  @Override
  public void searchBeforeBranching(Relaxation solved) {
    if (!compute.settings().uses(Technique.HEURISTIC)) return;
    search.dives.visit(
        compute,
        generation.work().total(),
        () -> new Dive.Start(master.state(), pricer, DIVE_ROUNDS, bound, this::offerIfWhole));
  }

  /** A whole solution may be one that only a cut can rule out, so that is always separated. */
  @Override
  public boolean cut(Relaxation solved) {
    if (solved.objective() - lastObjective <= WEAK_SHARE * bound.gap(solved.objective()))
      weakRounds++;
    lastObjective = solved.objective();
    if (weakRounds >= WEAK_ROUNDS && !isWhole(solved.solution())) return false;
    Supplier<List<ExtraRow>> separator = () -> problem.model.cuts(shown(solved.solution()));
    List<HostedRow.GivenRow> violated =
        search.statistics.time(Phase.SEPARATION, () -> problem.ask("separator", separator)).stream()
            .map(cut -> HostedRow.GivenRow.of(problem, cut, false))
            .filter(cut -> solved.solution().violation(cut, problem) > Roundoff.INTEGRALITY)
            .filter(cut -> !master.constraints().contains(cut))
            .toList();
    master.addConstraints(violated);
    return !violated.isEmpty();
  }

  /** With no bound from the pricer there is nothing to wait for. */
  @Override
  public boolean isEarly(Relaxation solved) {
    return solved.end() == Relaxation.End.OVERFLOWED
        || (!mayRaiseBound(solved.objective()) && !isWhole(solved.solution()));
  }

  @Override
  public NodeOutcome split(Relaxation solved) {
    return search.statistics.time(Phase.BRANCHING, () -> splitOn(candidates(solved), solved));
  }

  private List<HostedSplit> candidates(Relaxation solved) {
    Fractional solution = shown(solved.solution());
    List<HostedSplit> splits =
        problem.ask("branching", () -> problem.model.branches(solution, node.decisions())).stream()
            .filter(
                branch ->
                    Collections.disjoint(
                        node.decisions(), List.of(branch.first(), branch.second())))
            .limit(MOST_BRANCHES)
            .map(branch -> HostedSplit.of(problem, branch, solved.solution()))
            .toList();
    if (!splits.isEmpty()) return splits;
    if (master.usesArtificials())
      throw problem.fault(
          "pricer",
          "found no columns that meet the rows, and did not prove that there are none. In phase one, multiply costs by task.costWeight()");
    if (!isWhole(solved.solution()))
      throw problem.fault("branching", "proposed no new branch for a fractional solution");
    List<Column> columns = solution.columns();
    if (solved.bound() > Priced.NO_BOUND && bound.gap(solved.objective()) > 0)
      throw problem.fault(
          "verifier",
          "does not give the LP's whole solution %s its cost of %s, and no cut or branch rules it out"
              .formatted(columns, solved.objective()));
    throw problem.fault(
        "pricer",
        "found no more columns, but proved only %s of an LP solution that is whole and costs %s. Its last stage must state the least reduced cost, with task.constant(), and the costs must need no more than ten digits"
            .formatted(bound.value(), solved.objective()));
  }

  private NodeOutcome splitOn(List<HostedSplit> candidates, Relaxation solved) {
    master.lighten(solved.duals(), compute.settings().count(KernelTunables.MAX_COLUMNS));
    HostedNode parent = snapshot();
    StrongBranching.Situation situation =
        new StrongBranching.Situation(
            parent.master(),
            new HostedPricer.Restricted(parent.restrictions()),
            solved.objective(),
            bound.cutoff().value() - solved.objective(),
            parent.depth(),
            (double) generation.work().total() / master.iterationWork());
    StrongBranching strong = new StrongBranching(compute, context.runner(), search.pseudoCosts);
    Branch branch = strong.choose(situation, Shortlist.of(candidates)).orElseThrow().identity();
    return new NodeOutcome(
        bound.value(),
        List.of(parent.child(problem, branch.first()), parent.child(problem, branch.second())));
  }

  /** Its bound is rounded up, so that nodes which tie are searched depth first. */
  private HostedNode snapshot() {
    return new HostedNode(roundedBound(), master.state(), node.decisions());
  }
}
