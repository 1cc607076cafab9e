package org.wolfepack.examples.colouring;

import java.util.BitSet;
import java.util.List;
import org.wolfepack.plugin.Pricer;
import org.wolfepack.plugin.Pricing;
import org.wolfepack.plugin.PricingTask;

/** Looks for stable sets that weigh more than a colour costs: quickly, at length, and exactly. */
record StableSetPricer(List<BitSet> neighbours) implements Pricer {
  /** By heuristic stage, the moves of local search for each vertex. */
  private static final List<Integer> MOVES = List.of(2, 20);

  /** A gain that the master cannot take for rounding. */
  private static final double CLEAR_GAIN = 1e-3;

  @Override
  public int stages() {
    return MOVES.size() + 1;
  }

  @Override
  public Pricing price(PricingTask task) {
    PricingGraph graph = PricingGraph.of(neighbours, task.restrictions(), task.duals());
    double price = task.constant() + task.costWeight();
    LocalSearch search = new LocalSearch(graph);
    if (task.stage() < MOVES.size()) return search.heavierThan(price, MOVES.get(task.stage()));
    // The last stage is also asked when progress is merely slow, and CP-SAT is too dear for that.
    Pricing found = search.heavierThan(price + CLEAR_GAIN, MOVES.get(MOVES.size() - 1));
    return found.columns().isEmpty()
        ? new ExactSearch(graph).heaviest(price, task.stopped())
        : found;
  }
}
