package org.wolfepack.bound;

import org.wolfepack.proof.PricedBound;

/**
 * Proves a bound for one set of prices. Each try adds the arcs that it found missing, so the next
 * loses less to them.
 */
final class RepeatedProof {
  private static final int MOST_TRIES = 8;

  /** Another try must promise at least this part of the best bound. */
  private static final double LEAST_GAIN = 1e-3;

  /** Two tries whose excesses differ by less than this part lack no arcs. */
  private static final double SAME_EXCESS = 0.1;

  final LagrangianPrices prices;
  private final double mostExcess;
  private double lastBound;
  private double lastExcess = Double.POSITIVE_INFINITY;
  private boolean unchanged;
  private int tries;

  /**
   * @param mostExcess no try follows one that loses more than this
   */
  RepeatedProof(LagrangianPrices prices, double mostExcess) {
    this.prices = prices;
    this.mostExcess = mostExcess;
  }

  /** Tries once, and returns the bound that this proves. */
  PricedBound attempt(QRoutePricing pricing) {
    QRoutePricing.Proof proof = pricing.prove(prices);
    unchanged = Math.abs(proof.excess() - lastExcess) < SAME_EXCESS * proof.excess();
    lastBound = proof.bound().value();
    lastExcess = proof.excess();
    tries++;
    return proof.bound();
  }

  /** About the most that further tries can prove. */
  double attainable() {
    return lastExcess < Double.POSITIVE_INFINITY ? lastBound + lastExcess : prices.objective;
  }

  boolean mayBeat(double best) {
    return tries < MOST_TRIES
        && !unchanged
        && lastExcess <= mostExcess
        && attainable() > best * (1 + LEAST_GAIN);
  }
}
