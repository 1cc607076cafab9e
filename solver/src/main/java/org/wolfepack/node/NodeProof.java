package org.wolfepack.node;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.wolfepack.branching.Decisions;
import org.wolfepack.branching.TypeCandidates;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.formulation.RouteFlows;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.proof.PricedBound;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.proof.ProofTrail;
import org.wolfepack.proof.RowPrices;
import org.wolfepack.proof.SolutionAudit;
import org.wolfepack.search.NodeBound;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.tree.NodeSteps;

/** What has been proved of a node so far, held against the incumbent and the audited solution. */
final class NodeProof implements NodeSteps.Proving {

  private final Instance instance;
  private final RouteIncumbent incumbent;
  private final SolutionAudit audit;
  private final NodeBound bound;
  private final ProofTrail trail;

  /** In the master's terms. */
  private final double ceiling;

  private double columnBound;

  NodeProof(
      Instance instance,
      Node node,
      RouteIncumbent incumbent,
      DoubleConsumer onBound,
      ProofLog log) {
    this.instance = instance;
    this.incumbent = incumbent;
    audit = new SolutionAudit(instance, incumbent, node.audited());
    BigDecimal paid = new ResidualCosts(instance, node.master().constraints()).paid();
    bound = new NodeBound(incumbent.ofColumns(), paid, node.bound(), onBound);
    trail =
        new ProofTrail(log, node.region(), node.master().constraints(), bound, node.depth() == 0);
    columnBound = node.bound();
    ceiling = CostCeiling.of(instance, node.master().maxColumns()) - paid.doubleValue();
  }

  ProofTrail trail() {
    return trail;
  }

  SolutionAudit audit() {
    return audit;
  }

  double bound() {
    return bound.value();
  }

  /** What columns alone have proved. */
  double columnBound() {
    return columnBound;
  }

  /** Takes a bound in the master's terms, and returns whether the node is closed. */
  boolean prove(double proved, Supplier<RowPrices> reason) {
    trail.prove(proved > ceiling ? Double.POSITIVE_INFINITY : proved, reason);
    columnBound = Math.max(columnBound, proved);
    audit.checkBound(bound);
    return isClosed();
  }

  /** Takes a bound that needs no LP. */
  void prove(PricedBound proved) {
    prove(proved.value(), proved::prices);
  }

  /** Takes the edge formulation's bound on the whole problem. */
  void proveByEdges(double proved) {
    bound.prove(proved);
    audit.checkBound(bound);
  }

  boolean isClosed() {
    return bound.isClosed();
  }

  @Override
  public NodeBound nodeBound() {
    return bound;
  }

  @Override
  public NodeOutcome closed() {
    audit.checkClosed();
    trail.settle();
    return NodeOutcome.closed(bound());
  }

  /** The most that a wanted solution costs in the master's terms. */
  double cutoff() {
    return bound.cutoff().value();
  }

  /** A bound above this closes the node, with a solution or without. */
  double target() {
    return Math.min(cutoff(), ceiling);
  }

  /** See {@link NodeBound#gap}. */
  double gap(double objective) {
    return bound.gap(objective);
  }

  boolean hasSolution() {
    return incumbent.best() != null;
  }

  void offer(List<Route> routes) {
    incumbent.offer(routes);
  }

  /** Whole edge flows are a solution even where the routes that make them up are fractional. */
  void offerIfWhole(FractionalSolution solution) {
    List<Route> routes = Decisions.routesIfWhole(instance, RouteFlows.of(instance, solution));
    offer(
        routes.isEmpty()
            ? routes
            : routes.stream().map(new TypeCandidates(instance, solution)::typed).toList());
  }
}
