package org.wolfepack.bound;

import java.util.Arrays;
import java.util.List;
import org.wolfepack.problem.Instance;
import org.wolfepack.proof.PricedBound;
import org.wolfepack.proof.RowPrices;

/**
 * Subgradient ascent over {@link SpanningForests}, after Held and Karp (1971), with prices on the
 * radial cuts as well as on the degrees. It is quick whatever the demands, and best on long routes.
 */
final class ForestAscent {
  private static final int PERIODS = 12;
  private static final int ROUNDS_PER_PERIOD = 30;
  private static final double FIRST_STEP = 0.8;
  private static final double LAST_STEP = 0.005;

  /** The newest subgradient's part in the direction; the rest damps zigzags. */
  private static final double NEWEST_PART = 0.15;

  /** The radial cuts of a band of ranks share one rate: their price per unit of distance. */
  private static final int BANDS = 16;

  private static final double RATE_STEP = 0.15;

  /** Poor prices can give a customer hundreds of edges; only this many too many count. */
  private static final int MOST_SURPLUS = 2;

  private final Instance instance;
  private final DepotDistances depot;
  private final double[] spreads;
  private final SpanningForests forests;
  private final int size;
  private final int[] rankOf;
  private final double[] degreePrices;
  private final double[] degreeDirection;
  private final double[] rates = new double[BANDS];
  private final double[] rateDirection = new double[BANDS];
  private int round;
  private PricedBound bound;

  ForestAscent(Instance instance, DepotDistances depot, double[] spreads, SpanningForests forests) {
    this.instance = instance;
    this.depot = depot;
    this.spreads = spreads;
    this.forests = forests;
    size = instance.size();
    rankOf = new int[size];
    for (int rank = 0; rank < size; rank++) rankOf[depot.ranked()[rank]] = rank;
    degreePrices = new double[size];
    degreeDirection = new double[size];
    Arrays.fill(rates, 1);
    bound = PricedBound.zero(instance);
  }

  PricedBound bound() {
    return bound;
  }

  boolean isFinished() {
    return round > PERIODS * ROUNDS_PER_PERIOD;
  }

  void step() {
    EdgePrices prices = prices();
    boolean proving = round % ROUNDS_PER_PERIOD == 0;
    int[] edges = proving ? forests.cheapest(prices) : forests.cheap(prices);
    if (proving && edges.length > 0) bound = bound.max(lagrangian(edges, prices));
    double progress = (double) round / (PERIODS * ROUNDS_PER_PERIOD);
    double stepSize = FIRST_STEP * StrictMath.pow(LAST_STEP / FIRST_STEP, progress);
    moveDegreePrices(edges, stepSize);
    moveRates(edges, stepSize);
    round++;
  }

  private EdgePrices prices() {
    double[] potentials = new double[size];
    int[] ranked = depot.ranked();
    for (int rank = 1; rank < size; rank++)
      potentials[ranked[rank]] = potentials[ranked[rank - 1]] + rates[band(rank)] * width(rank);
    return new EdgePrices(instance, degreePrices, potentials);
  }

  private PricedBound lagrangian(int[] edges, EdgePrices prices) {
    double sum = 0;
    double magnitude = 0;
    int[] ranked = depot.ranked();
    for (int rank = 1; rank < size; rank++) {
      double potential = prices.potentials()[ranked[rank]];
      double cutPrice = potential - prices.potentials()[ranked[rank - 1]];
      sum += 2 * (degreePrices[ranked[rank]] + cutPrice * depot.vehicles()[rank]);
      magnitude += 2 * (Math.abs(degreePrices[ranked[rank]]) + cutPrice * depot.vehicles()[rank]);
    }
    for (int edge : edges) {
      double cost = prices.reducedCost(edge / size, edge % size);
      sum += cost;
      magnitude += Math.abs(cost);
    }
    double[] ends = degreePrices.clone();
    return PricedBound.of(
        sum,
        0,
        new RowPrices(
            true,
            ends,
            ends,
            List.of(),
            new double[0],
            new RowPrices.Forests(prices.potentials(), magnitude)));
  }

  private void moveDegreePrices(int[] edges, double stepSize) {
    int[] degrees = new int[size];
    for (int edge : edges) {
      degrees[edge / size]++;
      degrees[edge % size]++;
    }
    for (int customer = 1; customer < size; customer++) {
      int shortfall = Math.max(-MOST_SURPLUS, 2 - degrees[customer]);
      degreeDirection[customer] += NEWEST_PART * (shortfall - degreeDirection[customer]);
      degreePrices[customer] += stepSize * spreads[customer] * degreeDirection[customer];
    }
  }

  private void moveRates(int[] edges, double stepSize) {
    int[] crossingsChange = new int[size + 1];
    for (int edge : edges) {
      crossingsChange[1 + Math.min(rankOf[edge / size], rankOf[edge % size])]++;
      crossingsChange[1 + Math.max(rankOf[edge / size], rankOf[edge % size])]--;
    }
    double[] needed = new double[BANDS];
    double[] driven = new double[BANDS];
    int crossings = 0;
    for (int rank = 1; rank < size; rank++) {
      crossings += crossingsChange[rank];
      needed[band(rank)] += width(rank) * 2 * depot.vehicles()[rank];
      driven[band(rank)] += width(rank) * crossings;
    }
    for (int band = 0; band < BANDS; band++) {
      if (needed[band] == 0) continue;
      double shortfall = (needed[band] - driven[band]) / Math.max(needed[band], driven[band]);
      rateDirection[band] += NEWEST_PART * (shortfall - rateDirection[band]);
      rates[band] = Math.max(0, rates[band] + RATE_STEP * stepSize * rateDirection[band]);
    }
  }

  private int band(int rank) {
    return (rank - 1) * BANDS / (size - 1);
  }

  /** How much farther from the depot this rank is than the one before. */
  private double width(int rank) {
    return depot.distances()[depot.ranked()[rank]] - depot.distances()[depot.ranked()[rank - 1]];
  }
}
