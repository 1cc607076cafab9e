package org.wolfepack.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.wolfepack.branching.CountBranch;
import org.wolfepack.branching.Decisions;
import org.wolfepack.branching.HugeCosts;
import org.wolfepack.branching.Shortlists;
import org.wolfepack.formulation.RouteFlows;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.master.Relaxation;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Event;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Technique;
import org.wolfepack.tree.NodeSteps;
import org.wolfepack.tree.Shortlist;
import org.wolfepack.tree.StrongBranching;

/** Splits a node: in two, by several branches at once, or into the edge formulation. */
record NodeBranching(
    RoutingContext compute,
    StrongBranching strong,
    NodeRelaxation lp,
    NodeProof proof,
    Speculation speculation,
    Supplier<Node> snapshot,
    EngineParts parts)
    implements NodeSteps.Splitting {
  @Override
  public Optional<NodeOutcome> splitAtOnce(Relaxation solved) {
    if (solved.end() == Relaxation.End.OVERFLOWED) return Optional.of(withoutPricing(solved));
    Instance instance = compute.instance();
    Map<Integer, Double> flows = RouteFlows.of(instance, solved.solution());
    return new HugeCosts(instance, lp.constraints(), flows, solved.objective(), proof.cutoff())
        .branch(RouteFlows.visitsByType(instance, solved.solution())[0])
        .map(branch -> children(snapshot.get(), List.of(branch)));
  }

  /** No relaxation can be priced, so the edge formulation takes the node, or else a branch does. */
  private NodeOutcome withoutPricing(Relaxation solved) {
    if (!compute.settings().uses(Technique.EDGE_FORMULATION)
        || !compute.instance().dependsOnLoadAndCostAlone()) return split(solved);
    Node node = snapshot.get();
    Optional<List<Subproblem>> begun =
        node.depth() == 0 ? parts.race().concede() : Optional.empty();
    return new NodeOutcome(
        proof.bound(),
        begun.orElseGet(() -> List.of(node.onEdges(compute.instance(), parts.durations()))));
  }

  @Override
  public boolean isEarly(Relaxation solved) {
    return speculation.wantsWiderTree();
  }

  @Override
  public NodeOutcome split(Relaxation solved) {
    if (isEarly(solved)) parts.statistics().record(Event.EARLY_BRANCH, 1);
    return parts.statistics().time(Phase.BRANCHING, () -> chooseAndSplit(solved));
  }

  private NodeOutcome chooseAndSplit(Relaxation solved) {
    lp.trim(solved.duals());
    Node node = snapshot.get();
    Instance instance = compute.instance();
    PricingSubproblem estimated = lp.forEstimates();
    StrongBranching.Situation situation =
        new StrongBranching.Situation(
            node.master(),
            new RouteEstimator(estimated),
            solved.objective(),
            proof.cutoff() - solved.objective(),
            node.depth(),
            lp.iterations());
    Shortlist<CountBranch> shortlist =
        Shortlists.of(
            instance, solved.solution(), node.master(), estimated.pool(), parts.clusters());
    List<CountBranch> branches = strong.choose(situation, shortlist, speculation.levels());
    return branches.isEmpty() ? settleAnEdge(node, solved) : children(node, branches);
  }

  /** With nothing fractional to branch on, settling the edges one by one still ends the search. */
  private NodeOutcome settleAnEdge(Node node, Relaxation solved) {
    Instance instance = compute.instance();
    int size = instance.size();
    Decisions decisions = new Decisions(instance, node.master().constraints());
    Optional<CountBranch> next =
        decisions.next(
            RouteFlows.of(instance, solved.solution()),
            arc -> node.pricing().arcs().hasLeg(instance, arc / size, arc % size));
    if (next.isPresent()) return children(node, List.of(next.get()));
    proof.offer(decisions.forcedRoutes());
    proof.trail().exhaust();
    return proof.closed();
  }

  /** Makes a child for each way to take the sides of the branches. */
  private NodeOutcome children(Node node, List<CountBranch> branches) {
    if (node.pricing().isEnumerated()) parts.statistics().record(Event.POOL_BRANCH, 1);
    List<Node> children = List.of(node);
    for (CountBranch branch : branches) {
      List<Node> parents = children;
      children = new ArrayList<>();
      for (Node parent : parents) {
        long lower = parts.log().split(parent.region(), branch);
        for (boolean up : new boolean[] {true, false})
          children.add(parent.child(compute.instance(), branch, up, parts.log().side(lower, up)));
      }
    }
    proof.audit().checkChildren(children);
    return new NodeOutcome(proof.bound(), List.copyOf(children));
  }
}
