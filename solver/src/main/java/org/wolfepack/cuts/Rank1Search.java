package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wolfepack.cuts.Rank1Separator.Candidate;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.Clock;

/**
 * Finds violated rank-1 cuts around one customer: of 1 and 3 rows by enumeration, of 4 and 5 rows
 * by local search.
 */
final class Rank1Search {
  /** The undominated multipliers of Pecin, Pessoa, Poggi, Uchoa and Santos (2017). */
  private static final List<Multipliers> LARGER =
      List.of(
          new Multipliers(3, 2, 1, 1, 1),
          new Multipliers(3, 1, 1, 1, 1, 1),
          new Multipliers(2, 1, 1, 1, 1, 1),
          new Multipliers(4, 2, 2, 1, 1, 1),
          new Multipliers(4, 3, 1, 1, 1, 1),
          new Multipliers(5, 3, 2, 2, 1, 1),
          new Multipliers(3, 2, 2, 1, 1, 1),
          new Multipliers(4, 3, 3, 2, 2, 1));

  private static final Multipliers SINGLE = new Multipliers(2, 1);
  private static final Multipliers TRIPLE = new Multipliers(2, 1, 1, 1);
  private static final int TRIPLES_PER_PAIR = 2;
  private static final double NANOS_PER_VISIT = 1.6;

  private record Multipliers(int denominator, int... weights) {
    int rightHandSide() {
      int sum = 0;
      for (int weight : weights) sum += weight;
      return sum / denominator;
    }
  }

  private final int size;
  private final Rank1Separator.Rank1Limits limits;
  private final double[] values;
  private final int[][] routesOf;
  private final int[][] stopsOf;
  private final int first;
  private final SplittableRandom random;
  private final List<Candidate> found = new ArrayList<>();

  /** By route, the weight that it gathers from the set, modulo the denominator. */
  private final int[] residues;

  private final int[] ripeRoutes;
  private final double[] gain;

  /**
   * @param values by route of the solution
   * @param routesOf by customer, the fractional routes through it, once per visit
   */
  Rank1Search(
      double[] values,
      int[][] stopsOf,
      int[][] routesOf,
      Rank1Separator.Rank1Limits limits,
      int first,
      long seed) {
    this.values = values;
    this.stopsOf = stopsOf;
    this.routesOf = routesOf;
    this.limits = limits;
    this.first = first;
    size = routesOf.length;
    random = new SplittableRandom(seed * size + first);
    residues = new int[values.length];
    ripeRoutes = new int[values.length + 1];
    gain = new double[size];
  }

  /** The violated cuts, with full memory. */
  List<Candidate> run() {
    keep(SINGLE, new int[] {first});
    int[] neighbours = neighbours();
    if (limits.maxRows() >= 3) triples(neighbours);
    if (neighbours.length == 0) return found;
    for (Multipliers multipliers : LARGER) {
      if (multipliers.weights().length > limits.maxRows()) continue;
      for (int restart = 0; restart < limits.restarts(); restart++) climb(multipliers, neighbours);
    }
    return found;
  }

  /** The customers that share a route with the first, once per shared route. */
  private int[] neighbours() {
    int count = 0;
    for (int r : routesOf[first]) count += stopsOf[r].length;
    int[] neighbours = new int[count];
    count = 0;
    for (int r : routesOf[first]) {
      for (int stop : stopsOf[r]) {
        if (stop != first) neighbours[count++] = stop;
      }
    }
    return Arrays.copyOf(neighbours, count);
  }

  /** For each later neighbour, the best triples that it forms with the first customer. */
  private void triples(int[] neighbours) {
    boolean[] tried = new boolean[size];
    for (int second : neighbours) {
      if (second < first || tried[second]) continue;
      tried[second] = true;
      double pair = add(first, 1, 2) + add(second, 1, 2);
      fillGains(new int[] {first, second}, 1, 2);
      Arrays.fill(residues, 0);
      for (int taken = 0; taken < TRIPLES_PER_PAIR; taken++) {
        int third = bestGain(0);
        if (third == 0 || pair + gain[third] - 1 < limits.minViolation()) break;
        gain[third] = 0;
        keep(TRIPLE, new int[] {first, second, third});
      }
    }
  }

  /** Fills the set at random, then replaces one customer at a time by the best one. */
  private void climb(Multipliers multipliers, int[] neighbours) {
    int[] weights = multipliers.weights();
    int denominator = multipliers.denominator();
    int[] set = new int[weights.length];
    for (int at = 0; at < 3; at++) {
      int customer = at == 0 ? first : neighbours[random.nextInt(neighbours.length)];
      if (at == 2 && customer == set[1]) continue;
      set[at] = customer;
      add(customer, weights[at], denominator);
    }
    int unchanged = 0;
    for (int step = 0; unchanged < set.length && step < 3 * set.length; step++) {
      int at = set.length - 1 - step % set.length;
      int old = set[at];
      add(old, denominator - weights[at], denominator);
      set[at] = 0;
      fillGains(set, weights[at], denominator);
      set[at] = bestGain(old);
      add(set[at], weights[at], denominator);
      unchanged = set[at] == old ? unchanged + 1 : 1;
    }
    Arrays.fill(residues, 0);
    for (int customer : set) {
      if (customer == 0) return;
    }
    keep(multipliers, set);
  }

  private int bestGain(int incumbent) {
    int best = incumbent;
    double most = gain[best] + Roundoff.ZERO;
    for (int customer = 1; customer < size; customer++) {
      if (gain[customer] > most) {
        best = customer;
        most = gain[customer] + Roundoff.ZERO;
      }
    }
    return best;
  }

  /**
   * For each customer outside the set, what adding it with this weight would gain. Routes that
   * visit it twice are miscounted, so a cut is measured again before it is kept.
   */
  private void fillGains(int[] set, int weight, int denominator) {
    Arrays.fill(gain, 0);
    int ripe = 0;
    int visits = size;
    for (int member : set) {
      visits += 3 * routesOf[member].length;
      for (int r : routesOf[member]) {
        // A ripe route is marked by a negative residue, so that it is listed once.
        int isRipe = (denominator - weight - 1 - residues[r]) >> 31;
        ripeRoutes[ripe] = r;
        ripe -= isRipe;
        residues[r] ^= isRipe;
      }
    }
    for (int at = 0; at < ripe; at++) {
      int r = ripeRoutes[at];
      residues[r] = ~residues[r];
      visits += stopsOf[r].length;
      for (int stop : stopsOf[r]) gain[stop] += values[r];
    }
    for (int member : set) gain[member] = 0;
    Clock.count(NANOS_PER_VISIT * visits);
  }

  /** Adds weight at a customer, and returns the rise in the cut's left-hand side. */
  private double add(int customer, int weight, int denominator) {
    double rise = 0;
    for (int r : routesOf[customer]) {
      int sum = residues[r] + weight;
      int due = (denominator - 1 - sum) >>> 31;
      rise += due * values[r];
      residues[r] = sum - (-due & denominator);
    }
    return rise;
  }

  private void keep(Multipliers multipliers, int[] set) {
    double violation = -multipliers.rightHandSide();
    for (int at = 0; at < set.length; at++)
      violation += add(set[at], multipliers.weights()[at], multipliers.denominator());
    Arrays.fill(residues, 0);
    if (violation >= limits.minViolation()) found.add(candidate(multipliers, set, violation));
  }

  private Candidate candidate(Multipliers multipliers, int[] set, double violation) {
    int[] customers = set.clone();
    Arrays.sort(customers);
    int[] weights = new int[set.length];
    for (int at = 0; at < set.length; at++)
      weights[Arrays.binarySearch(customers, set[at])] = multipliers.weights()[at];
    Rank1Cut cut = new Rank1Cut(customers, weights, multipliers.denominator(), CutMemory.FULL);
    // A larger right-hand side means a denser row, which has to earn its place.
    return new Candidate(cut, violation / Math.sqrt(Math.max(1, multipliers.rightHandSide())));
  }
}
