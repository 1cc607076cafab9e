package org.wolfepack.node;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.wolfepack.branching.Branch;
import org.wolfepack.branching.Decisions;
import org.wolfepack.branching.HugeCosts;
import org.wolfepack.branching.StrongBranching;
import org.wolfepack.formulation.Constraint;
import org.wolfepack.formulation.FractionalSolution;
import org.wolfepack.master.Relaxation;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.problem.Instance;
import org.wolfepack.proof.ProofLog;
import org.wolfepack.search.NodeOutcome;

/** Splits a node: in two, or by several branches at once. */
record NodeBranching(
    ComputeContext compute, StrongBranching strong, NodeProof proof, ProofLog log) {
  /** The branch on huge costs that must come before any other step, if there is one. */
  Optional<Branch> onHugeCosts(Relaxation solved, List<Constraint> rows) {
    Instance instance = compute.instance();
    FractionalSolution point = solved.solution();
    return new HugeCosts(instance, rows, point.flows(instance), solved.objective(), proof.cutoff())
        .branch(point.visitsByType(instance)[0]);
  }

  /** Empty if the decisions leave at most one solution, which has then been offered. */
  List<Branch> choose(Node node, Relaxation solved, NodeRelaxation lp, int levels) {
    Instance instance = compute.instance();
    StrongBranching.Situation situation =
        new StrongBranching.Situation(
            node.master(),
            lp.forEstimates(),
            solved.objective(),
            proof.cutoff() - solved.objective(),
            node.depth(),
            lp.iterations());
    int size = instance.size();
    Decisions decisions = new Decisions(instance, node.master().constraints());
    IntPredicate isLeft = arc -> node.pricing().arcs().hasLeg(instance, arc / size, arc % size);
    List<Branch> branches = strong.choose(situation, solved.solution(), decisions, levels);
    if (branches.isEmpty())
      branches = decisions.next(solved.solution().flows(instance), isLeft).stream().toList();
    if (branches.isEmpty()) {
      proof.offer(decisions.forcedRoutes());
      proof.trail().exhaust();
    }
    return branches;
  }

  /** Makes a child for each way to take the sides of the branches. */
  NodeOutcome split(Node node, List<Branch> branches) {
    List<Node> children = List.of(node);
    for (Branch branch : branches) {
      children =
          children.stream()
              .flatMap(
                  parent -> {
                    long lower = log.split(parent.region(), branch);
                    return Stream.of(true, false)
                        .map(
                            up ->
                                parent.child(compute.instance(), branch, up, log.side(lower, up)));
                  })
              .toList();
    }
    proof.audit().checkChildren(children);
    return new NodeOutcome(proof.bound(), List.copyOf(children));
  }
}
