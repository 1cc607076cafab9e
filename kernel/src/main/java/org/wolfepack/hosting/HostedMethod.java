package org.wolfepack.hosting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Master;
import org.wolfepack.master.MasterState;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.model.Selection;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Fractional;
import org.wolfepack.plugin.RyanFoster;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeFormat;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.tree.DiveBudget;
import org.wolfepack.tree.NodeLoop;
import org.wolfepack.tree.NodeSteps;
import org.wolfepack.tree.PseudoCosts;

/** Branch-and-price on the problem of a plug-in. */
public record HostedMethod() implements Method {
  /** Dives are all the heuristic that most plug-ins have, so they get much of the work. */
  private static final double DIVING_SHARE = 0.3;

  /** Until the root has seen some columns, the scale of costs is not known. */
  private static final double UNSCALED = 0;

  /** The kernel's own records that cross the wire for a plug-in. */
  public static final List<Class<?>> WIRE_TYPES =
      List.of(
          HostedMethod.class,
          HostedProblem.PackedModel.class,
          HostedNode.class,
          HostedRow.class,
          HostedSplit.class,
          HostedPricingJob.class,
          HostedPricer.Restricted.class,
          RyanFoster.Together.class,
          RyanFoster.Apart.class);

  @Override
  public Subproblem root(SearchProblem searched, Settings settings) {
    HostedProblem problem = (HostedProblem) searched;
    List<Constraint> limits = new ArrayList<>();
    List<Integer> most = problem.mostColumns;
    for (int type = 0; most.size() > 1 && type < most.size(); type++)
      limits.add(new HostedRow.TypeLimit(type, most.get(type)));
    MasterState master = MasterState.empty(0, problem.maxColumns(), List.copyOf(limits), UNSCALED);
    return new HostedNode(Double.NEGATIVE_INFINITY, master, List.of());
  }

  @Override
  public NodeFormat format(SearchProblem problem) {
    return new HostedFormat((HostedProblem) problem);
  }

  @Override
  public Engine open(
      ComputeContext compute,
      Incumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    HostedSteps.Search search =
        new HostedSteps.Search(
            incumbent, statistics, new PseudoCosts(), new DiveBudget(DIVING_SHARE, statistics));
    return (subproblem, context) -> {
      ComputeContext place = compute.until(context.stop());
      HostedNode node = (HostedNode) subproblem;
      if (node.master().maxColumns() == 0) {
        incumbent.offer(List.of());
        return NodeOutcome.closed(Double.POSITIVE_INFINITY);
      }
      if (node.master().artificialCost() == UNSCALED)
        node = seeded(node, place, context, incumbent);
      try (Master master = new Master(place, node.master())) {
        NodeSteps steps = new HostedSteps(node, master, place, context, search).steps();
        return new NodeLoop(steps, node.depth()).solve();
      }
    };
  }

  /** The root with first columns, and with an artificial cost that is a little above theirs. */
  private static HostedNode seeded(
      HostedNode root, ComputeContext compute, NodeContext context, Incumbent incumbent) {
    HostedProblem problem = (HostedProblem) compute.problem();
    HostedSteps.tryHeuristic(compute, new Fractional(List.of(), new double[0]), incumbent);
    Selection best = incumbent.best();
    List<Column> columns = best == null ? List.of() : best.columns();
    if (columns.isEmpty()) {
      // These are the duals of phase one with no columns yet.
      double[] prices = new double[problem.size()];
      Arrays.setAll(prices, row -> row > 0 && problem.row(row).lower() > 0 ? 1 : 0);
      Duals duals = new Duals(0, prices, List.of(), new double[0], 0);
      columns = new HostedPricer(compute, context.runner(), List.of()).price(duals, 0).columns();
    }
    double dearest =
        columns.stream()
            .mapToDouble(column -> Math.abs(problem.prepare(column).cost()))
            .max()
            .orElse(0);
    MasterState master = root.master();
    return new HostedNode(
        root.bound(),
        master.restarted(master.constraints(), columns).rescaled(dearest > 0 ? 2 * dearest : 1),
        List.of());
  }
}
