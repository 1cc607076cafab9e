package org.wolfepack.thesis.arcs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Subproblem;
import org.wolfepack.thesis.arcs.ArcNode.Decision;

/** How often each link may be used at a node, and how to split that further. */
final class LinkRanges {
  final int[] lower;
  final int[] upper;
  private final Links links;
  private final List<Decision> decisions;

  LinkRanges(Links links, int maxSubset, List<Decision> decisions) {
    this.links = links;
    this.decisions = decisions;
    lower = new int[links.count()];
    upper = new int[links.count()];
    Arrays.setAll(upper, link -> links.mostUses(link, maxSubset));
    for (Decision decision : decisions) {
      lower[decision.link()] = decision.lower();
      upper[decision.link()] = decision.upper();
    }
  }

  /**
   * Branches on a costly link that is far from whole. An integer point whose bound fell short of
   * closing the node is split too, on any link that it uses, until no other point is left.
   */
  NodeOutcome split(double[] values, double bound, List<CapacityCut> sets, List<int[]> plans) {
    int chosen = -1;
    double bestScore = -1;
    for (int link = 0; link < values.length; link++) {
      if (values[link] <= lower[link] + Roundoff.INTEGRALITY) continue;
      double fraction = Math.abs(values[link] - Math.rint(values[link]));
      double score =
          fraction <= Roundoff.INTEGRALITY ? 0 : fraction * (links.costs[link] + links.costUnit);
      if (score > bestScore) {
        bestScore = score;
        chosen = link;
      }
    }
    if (chosen < 0) return NodeOutcome.closed(bound);
    int above = Math.min(upper[chosen], (int) Math.ceil(values[chosen] - Roundoff.INTEGRALITY));
    return new NodeOutcome(
        bound,
        Stream.of(
                new Decision(chosen, above, upper[chosen]),
                new Decision(chosen, lower[chosen], above - 1))
            .<Subproblem>map(decision -> child(decision, bound, sets, plans))
            .toList());
  }

  private ArcNode child(
      Decision decision, double bound, List<CapacityCut> sets, List<int[]> plans) {
    return new ArcNode(
        bound,
        Stream.concat(decisions.stream(), Stream.of(decision)).toList(),
        sets,
        plans.stream().filter(decision::allows).toList());
  }
}
