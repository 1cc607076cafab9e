package org.wolfepack.tree;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Pseudo-costs: what each branch has gained per unit of distance when probed. Thread-safe. */
public final class PseudoCosts {
  private final Map<Object, double[]> gains = new ConcurrentHashMap<>();

  private double bestGains;
  private int bests;

  void record(Disjunction branch, double down, double up) {
    double[] rates = {down / branch.distance(false), up / branch.distance(true)};
    gains.merge(
        branch.identity(),
        rates,
        (old, fresh) -> new double[] {(old[0] + fresh[0]) / 2, (old[1] + fresh[1]) / 2});
  }

  /** The expected product of gains, or -1 if the branch has never been probed. */
  double score(Disjunction branch) {
    double[] rates = gains.get(branch.identity());
    return rates == null
        ? -1
        : rates[0] * branch.distance(false) * rates[1] * branch.distance(true);
  }

  /** Takes the product of the gains of a node's best branch, as probed with pricing. */
  synchronized void recordBest(double score) {
    bestGains += Math.sqrt(score);
    bests++;
  }

  /** How many branches in a row close a gap, going by the best so far; 0 if that is not known. */
  synchronized double branchesToClose(double gap) {
    return bestGains > 0 && Double.isFinite(gap) ? gap * bests / bestGains : 0;
  }
}
