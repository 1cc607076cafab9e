package org.wolfepack.checker;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.wolfepack.problem.Route;

/** One step of a proof. The proofs of the regions that it leaves follow it in the file. */
sealed interface ProofStep {
  default int regionsLeft() {
    return this instanceof Split ? 2 : this instanceof Fix || this instanceof Enumerate ? 1 : 0;
  }

  /** The count is at most {@code floor}, or else more. */
  record Split(RouteSum.OfArcs count, long floor) implements ProofStep {}

  /** The prices show that the region holds no wanted solution. */
  record Closing(StepPrices prices, Over over) implements ProofStep {}

  /** The prices show that no partition into routes of the pool is wanted. */
  record Partition(StepPrices prices, int[] order) implements ProofStep {}

  /** The prices show that some arcs, or some routes of the pool, are in no wanted solution. */
  record Fix(StepPrices prices, Over over) implements ProofStep {}

  /** The prices leave a pool. A route need not be in it if one of {@code rivals} comes first. */
  record Enumerate(StepPrices prices, OverWalks walks, List<Route> rivals) implements ProofStep {}

  /** The branches leave so few solutions that all can be tried. */
  record Exhaust() implements ProofStep {}

  /**
   * Whole multiples of 2 to the {@code exponent}.
   *
   * @param withCosts false for a proof of infeasibility, in which all legs are free
   * @param paid settled counts, whose costs the prices leave out
   */
  record StepPrices(
      boolean withCosts,
      List<RouteSum> paid,
      int exponent,
      long[] entering,
      long[] leaving,
      List<PricedRow> rows) {}

  /**
   * The count is at least {@code side} if the price is positive, and at most that otherwise.
   *
   * @param penalties for a side that follows from the duration limit; otherwise empty
   */
  record PricedRow(long price, long side, long[] penalties, RouteSum count) {}

  /** What the least reduced cost is taken over. */
  sealed interface Over {}

  record OverArcs() implements Over {}

  record OverPool() implements Over {}

  /** See {@link RoundTripRule}. */
  record OverTrips() implements Over {}

  /** See {@link ForestRule}. */
  record OverForests(long[] potentials) implements Over {}

  /** See {@link QRouteRule}. */
  record OverQRoutes(int capacity, int[] weights) implements Over {}

  /**
   * A relaxation of the routes. Any choice here is sound.
   *
   * @param least no walk has a lower reduced cost
   * @param ngSets by vertex, with the vertex itself first
   */
  record OverWalks(long least, int[][] ngSets, List<TypeWalks> types) implements Over {}

  /**
   * What one vehicle type's walks keep to.
   *
   * @param resources those that walks keep to, the one for buckets first
   * @param light sets of customers, to each of which a walk makes no more visits than it has
   *     members
   */
  record TypeWalks(int[] resources, List<BitSet> light, List<GuideTerms> guides) {}

  /**
   * How to lay out {@link WalkGuide}. Any terms give true bounds.
   *
   * @param tolls by resource, the cost of a unit
   */
  record GuideTerms(int axis, int shifts, int levels, int remembered, Map<Integer, Double> tolls) {}
}
