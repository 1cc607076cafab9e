package org.wolfepack.node;

import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Statistics;
import org.wolfepack.tree.NodeLoop;
import org.wolfepack.tree.NodeSteps;
import org.wolfepack.tree.StrongBranching;

/** Makes the steps of one node of routing, and runs the kernel's {@link NodeLoop} on them. */
final class NodeSolver implements AutoCloseable {
  private final Node node;
  private final RoutingContext compute;
  private final EngineParts parts;
  private final NodeProof proof;
  private final NodeRelaxation lp;
  private final Reductions reductions;
  private final Cutting cutting;
  private final NodePricing pricing;
  private final NodeLoop loop;

  NodeSolver(Node node, RoutingContext compute, NodeContext context, EngineParts parts) {
    this.node = node;
    this.compute = compute;
    this.parts = parts;
    int depth = node.depth();
    Statistics statistics = parts.statistics();
    JobRunner runner = context.runner();
    proof =
        new NodeProof(compute.instance(), node, parts.incumbent(), context.onBound(), parts.log());
    lp = new NodeRelaxation(compute, runner, statistics, proof.audit(), node);
    reductions =
        new Reductions(compute.settings(), runner, statistics, proof, node.history().fixingGap());
    Speculation speculation =
        new Speculation(runner, proof, lp, reductions, compute.team().threads() > 1);
    NodeSeparation separation =
        new NodeSeparation(compute, statistics, parts.durations(), depth == 0);
    cutting =
        new Cutting(compute.settings(), node, proof, lp, separation, parts.clusters(), speculation);
    pricing =
        new NodePricing(compute, depth, lp, proof, cutting, reductions, speculation, parts.race());
    Partitioning partitioning = new Partitioning(compute, statistics, proof, lp);
    NodeNarrowing narrowing =
        new NodeNarrowing(
            compute,
            statistics,
            lp,
            proof,
            cutting,
            parts.durations(),
            partitioning,
            reductions,
            speculation);
    StrongBranching strong = new StrongBranching(compute, runner, parts.pseudoCosts());
    NodeSteps steps =
        new NodeSteps(
            proof,
            pricing,
            new BesideNode(context, depth == 0, narrowing, this::snapshot, parts),
            new NodeHeuristics(
                compute,
                depth,
                lp,
                proof,
                speculation,
                partitioning,
                parts.heuristics(),
                parts.beam(),
                parts.dives()),
            narrowing,
            cutting,
            new NodeBranching(compute, strong, lp, proof, speculation, this::snapshot, parts));
    loop = new NodeLoop(steps, depth);
  }

  NodeOutcome solve() {
    if (node.depth() == 0) startRoot();
    return loop.solve();
  }

  private void startRoot() {
    if (node.history().spentWork() == 0) new RootStart(compute, parts, proof, lp).run();
    Node root = snapshot();
    if (compute.instance().dependsOnLoadAndCostAlone())
      parts.race().enter(() -> root.onEdges(compute.instance(), parts.durations()));
    pricing.cutRoughly(loop::betweenRounds);
  }

  /** The node as it stands, which any process can continue. Its bound is then on record. */
  private Node snapshot() {
    Node.WorkHistory history =
        new Node.WorkHistory(
            reductions.fixingGap(), lp.pricingWork(), lp.spentWork(), cutting.usesArcMemory());
    return new Node(
        proof.bound(),
        node.depth(),
        lp.masterState(),
        lp.subproblem(),
        history,
        proof.audit().held(),
        proof.trail().settle());
  }

  @Override
  public void close() {
    lp.close();
  }
}
