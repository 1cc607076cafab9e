package org.wolfepack.node;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wolfepack.branching.CountBranch;
import org.wolfepack.branching.Decisions;
import org.wolfepack.branching.HugeCosts;
import org.wolfepack.branching.Shortlists;
import org.wolfepack.formulation.RouteFlows;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Relaxation;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.problem.Instance;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.search.Event;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Technique;
import org.wolfepack.tree.NodeSteps;
import org.wolfepack.tree.Shortlist;
import org.wolfepack.tree.StrongBranching;

/** Splits a node: in two, or into the edge formulation. */
record NodeBranching(RunningNode node, Speculation speculation, Supplier<Node> snapshot)
    implements NodeSteps.Splitting {
  /**
   * A node goes back to the queue after the work of so many dear pricings, if its bound is so many
   * times what it was given.
   */
  private static final int LONG_NODE = 30;

  private static final double FAR_AHEAD = 1.03;

  @Override
  public Optional<NodeOutcome> splitAtOnce(Relaxation solved) {
    if (solved.end() == Relaxation.End.OVERFLOWED) return Optional.of(withoutPricing(solved));
    Instance instance = node.instance();
    Map<Integer, Double> flows = RouteFlows.of(instance, solved.solution());
    return new HugeCosts(
            instance, node.lp().constraints(), flows, solved.objective(), node.proof().cutoff())
        .branch(RouteFlows.visitsByType(instance, solved.solution())[0])
        .or(() -> new WideGap(node).onFleet(solved))
        .map(branch -> children(snapshot.get(), branch))
        .or(this::makeWay);
  }

  /**
   * A sibling that waits with the parent's poor bound would hold the gap open for as long as this
   * node runs.
   */
  private Optional<NodeOutcome> makeWay() {
    boolean hasOvertaken =
        !node.isRoot()
            && !node.isEnumerated()
            && !node.instance().dependsOnLoadAndCostAlone()
            && node.work().own() > LONG_NODE * node.settings().work(RoutingTunables.DEAR_WORK)
            && node.proof().bound() > FAR_AHEAD * node.start().bound()
            && !node.proof().isClosed();
    return hasOvertaken
        ? Optional.of(new NodeOutcome(node.proof().bound(), List.of(snapshot.get())))
        : Optional.empty();
  }

  /** No relaxation can be priced, so the edge formulation takes the node, or else a branch does. */
  private NodeOutcome withoutPricing(Relaxation solved) {
    if (!node.settings().uses(Technique.EDGE_FORMULATION)
        || !node.instance().dependsOnLoadAndCostAlone()) return split(solved);
    Node saved = snapshot.get();
    Optional<List<Subproblem>> begun =
        saved.depth() == 0 ? node.engine().race.concede() : Optional.empty();
    return new NodeOutcome(
        node.proof().bound(),
        begun.orElseGet(() -> List.of(saved.onEdges(node.instance(), node.engine().durations))));
  }

  @Override
  public boolean isEarly(Relaxation solved) {
    return speculation.branchesEarly() || new WideGap(node).callsForBranch(solved);
  }

  @Override
  public NodeOutcome split(Relaxation solved) {
    boolean early = speculation.branchesEarly();
    if (early) node.statistics().record(Event.EARLY_BRANCH, 1);
    node.lp().withdraw();
    speculation.withdrawAll();
    NodeOutcome split = node.statistics().time(Phase.BRANCHING, () -> chooseAndSplit(solved));
    return new NodeOutcome(split.bound(), split.children(), early);
  }

  private NodeOutcome chooseAndSplit(Relaxation solved) {
    node.lp().trim(solved.duals());
    Node saved = snapshot.get();
    Instance instance = node.instance();
    PricingSubproblem estimated = node.lp().forEstimates();
    StrongBranching.Situation situation =
        new StrongBranching.Situation(
            saved.master(),
            new RouteEstimator(estimated),
            solved.objective(),
            node.proof().cutoff() - solved.objective(),
            saved.depth(),
            node.lp().iterations());
    Shortlist<CountBranch> shortlist =
        Shortlists.of(
            instance, solved.solution(), saved.master(), estimated.pool(), node.engine().clusters);
    StrongBranching strong =
        new StrongBranching(node.compute(), node.runner(), node.engine().pseudoCosts);

    return strong
        .choose(situation, shortlist)
        .map(branch -> children(saved, branch))
        .orElseGet(() -> settleAnEdge(saved, solved));
  }

  /** With nothing fractional to branch on, settling the edges one by one still ends the search. */
  private NodeOutcome settleAnEdge(Node saved, Relaxation solved) {
    Instance instance = node.instance();
    int size = instance.size();
    Decisions decisions = new Decisions(instance, saved.master().constraints());
    Optional<CountBranch> next =
        decisions.next(
            RouteFlows.of(instance, solved.solution()),
            arc -> saved.pricing().arcs().hasLeg(instance, arc / size, arc % size));
    if (next.isPresent()) return children(saved, next.get());
    node.proof().offer(decisions.forcedRoutes());
    node.proof().trail().exhaust();
    return node.proof().closed();
  }

  private NodeOutcome children(Node saved, CountBranch branch) {
    if (saved.pricing().isEnumerated()) node.statistics().record(Event.POOL_BRANCH, 1);
    ProofLog log = node.engine().log;
    long lower = log.split(saved.region(), branch);
    List<Node> children =
        Stream.of(true, false)
            .map(up -> saved.child(node.instance(), branch, up, log.side(lower, up)))
            .toList();
    List<PricingSubproblem> heirs =
        children.stream().filter(child -> child.audited() != null).map(Node::pricing).toList();
    node.proof().audit().checkHeirs(heirs);
    return new NodeOutcome(node.proof().bound(), List.copyOf(children));
  }
}
