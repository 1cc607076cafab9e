package org.wolfepack.node;

import java.util.Optional;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.tree.NodeLoop;
import org.wolfepack.tree.NodeSteps;

/** Makes the steps of one node of routing, and runs the kernel's {@link NodeLoop} on them. */
final class NodeSolver {
  private final RunningNode node;
  private final Reductions reductions;
  private final Speculation speculation;
  private final Cutting cutting;

  NodeSolver(RunningNode node) {
    this.node = node;
    reductions = new Reductions(node);
    speculation = new Speculation(node, reductions);
    cutting = new Cutting(node, speculation);
  }

  NodeOutcome solve() {
    Partitioning partitioning = new Partitioning(node);
    EarlyBound early = new EarlyBound(node);
    NodePricing pricing = new NodePricing(node, cutting, reductions, speculation, early);
    NodeNarrowing narrowing =
        new NodeNarrowing(node, cutting, partitioning, reductions, speculation);
    BesideNode beside = new BesideNode(node, narrowing, early, this::snapshot);
    NodeHeuristics primal = new NodeHeuristics(node, partitioning);
    NodeBranching branching = new NodeBranching(node, speculation, this::snapshot);
    NodeSteps steps =
        new NodeSteps(node.proof(), pricing, beside, primal, narrowing, cutting, branching);
    NodeLoop loop = new NodeLoop(steps, node.start().depth());
    if (node.isRoot()) startRoot();
    return pricing
        .startRoughly(
            loop::betweenRounds,
            solved -> {
              if (new WideGap(node).onFleet(solved).isEmpty()) return Optional.empty();
              // The gap may only look wide for lack of a good solution.
              primal.searchFrom(solved);
              return node.proof().isClosed() ? Optional.empty() : branching.splitAtOnce(solved);
            })
        .map(loop::answer)
        .orElseGet(loop::solve);
  }

  private void startRoot() {
    if (node.start().history().spentWork() == 0) new RootStart(node).run();
    Node root = snapshot();
    // The race outlives this node, and must not keep its LP.
    Instance instance = node.instance();
    RoutingEngine engine = node.engine();
    if (instance.dependsOnLoadAndCostAlone())
      engine.race.enter(() -> root.onEdges(instance, engine.durations));
  }

  /** The node as it stands, which any process can continue. Its bound is then on record. */
  private Node snapshot() {
    NodeRelaxation lp = node.lp();
    return new Node(
        node.proof().bound(),
        node.start().depth(),
        lp.masterState(),
        lp.subproblem(),
        new Node.WorkHistory(
            reductions.fixingGap(),
            lp.work().ofPricing(),
            lp.work().withAncestors(),
            cutting.usesArcMemory()),
        node.proof().audit().held(),
        node.proof().trail().settle());
  }
}
