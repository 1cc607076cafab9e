package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.FractionalSolution;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.RouteColumn;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Tolerances;

/** Finds violated rank-1 cuts: of 1 and 3 rows by enumeration, of 4 and 5 rows by local search. */
public final class Rank1Separator {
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

  private static final double MEMORY_POWER = 1.4;

  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(candidate -> -candidate.score());

  private record Multipliers(int denominator, int... weights) {
    int rightHandSide() {
      int sum = 0;
      for (int weight : weights) sum += weight;
      return sum / denominator;
    }
  }

  private record Candidate(Rank1Cut cut, double score) {}

  /**
   * What one round may add.
   *
   * @param shortList the most violated cuts whose memories are worked out
   * @param restarts local searches per customer and set of multipliers
   */
  public record Rank1Limits(
      int maxRows,
      int maxCuts,
      int shortList,
      int maxPerCustomer,
      double minViolation,
      int restarts,
      CutMemory.Kind memory) {}

  private final int size;
  private final FractionalSolution solution;
  private final Rank1Limits limits;
  private final double[] values;

  /** By customer, the fractional routes through it, once per visit. */
  private final int[][] routesOf;

  private final int[][] stopsOf;

  public Rank1Separator(int size, FractionalSolution solution, Rank1Limits limits) {
    this.size = size;
    this.solution = solution;
    this.limits = limits;
    values = solution.values();
    stopsOf = solution.routes().stream().map(RouteColumn::stops).toArray(int[][]::new);
    routesOf = new int[size][0];
    for (int r = 0; r < values.length; r++) {
      if (values[r] > 1 - Tolerances.INTEGRALITY) continue;
      for (int stop : solution.routes().get(r).stops()) {
        routesOf[stop] = Arrays.copyOf(routesOf[stop], routesOf[stop].length + 1);
        routesOf[stop][routesOf[stop].length - 1] = r;
      }
    }
  }

  /** The best violated cuts, spread over the customers. The result depends on the seed alone. */
  public List<Rank1Cut> separate(ThreadTeam team, long seed) {
    List<List<Candidate>> found = new ArrayList<>();
    for (int customer = 0; customer < size; customer++) found.add(new ArrayList<>());
    team.forEach(
        size,
        customer -> {
          if (routesOf[customer].length > 0)
            new RowSearch(customer, seed, found.get(customer)).run();
        });
    List<Candidate> ranked = new ArrayList<>();
    found.forEach(ranked::addAll);
    ranked.sort(BEST_FIRST);
    Set<String> seen = new HashSet<>();
    List<Rank1Cut> chosen = new ArrayList<>();
    int[] uses = new int[size];
    for (Candidate candidate :
        limits.memory() == CutMemory.Kind.FULL ? ranked : withMemories(ranked, team)) {
      int[] customers = candidate.cut().customers();
      if (chosen.size() == limits.maxCuts()) break;
      if (isCrowded(customers, uses) || !seen.add(Arrays.toString(customers))) continue;
      for (int customer : customers) uses[customer]++;
      chosen.add(candidate.cut());
    }
    return List.copyOf(chosen);
  }

  /**
   * The first candidates, ranked afresh by violation for the size of their memory. New routes evade
   * a cut with a large memory more easily, and it slows pricing more.
   */
  private List<Candidate> withMemories(List<Candidate> ranked, ThreadTeam team) {
    Set<String> seen = new HashSet<>();
    Candidate[] best =
        ranked.stream()
            .filter(each -> seen.add(Arrays.toString(each.cut().customers())))
            .limit(limits.shortList())
            .toArray(Candidate[]::new);
    team.forEach(
        best.length,
        at -> {
          CutMemory memory = memoryFor(best[at].cut());
          double weight =
              Math.pow(3.0 + memory.vertices().length + memory.edges().length, MEMORY_POWER);
          best[at] = new Candidate(best[at].cut().withMemory(memory), best[at].score() / weight);
        });
    Arrays.sort(best, BEST_FIRST);
    return List.of(best);
  }

  private boolean isCrowded(int[] customers, int[] uses) {
    for (int customer : customers) {
      if (uses[customer] >= limits.maxPerCustomer()) return true;
    }
    return false;
  }

  private CutMemory memoryFor(Rank1Cut cut) {
    int[] gathered = new int[values.length];
    for (int at = 0; at < cut.customers().length; at++) {
      for (int r : routesOf[cut.customers()[at]]) gathered[r] += cut.weights()[at];
    }
    List<RouteColumn> counted = new ArrayList<>();
    for (int r = 0; r < values.length; r++) {
      if (gathered[r] >= cut.denominator()) counted.add(solution.routes().get(r));
    }
    return CutMemory.keeping(cut, counted, limits.memory());
  }

  /** The cuts found from one customer. */
  private final class RowSearch {
    private final int first;
    private final SplittableRandom random;
    private final List<Candidate> found;

    /** By route, the weight that it gathers from the set, modulo the denominator. */
    private final int[] residues = new int[values.length];

    private final int[] ripeRoutes = new int[values.length + 1];
    private final double[] gain = new double[size];

    RowSearch(int first, long seed, List<Candidate> found) {
      this.first = first;
      this.random = new SplittableRandom(seed * size + first);
      this.found = found;
    }

    void run() {
      keep(SINGLE, new int[] {first});
      int[] neighbours = neighbours();
      if (limits.maxRows() >= 3) triples(neighbours);
      if (neighbours.length == 0) return;
      for (Multipliers multipliers : LARGER) {
        if (multipliers.weights().length > limits.maxRows()) continue;
        for (int restart = 0; restart < limits.restarts(); restart++)
          climb(multipliers, neighbours);
      }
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
      double most = gain[best] + Tolerances.ZERO;
      for (int customer = 1; customer < size; customer++) {
        if (gain[customer] > most) {
          best = customer;
          most = gain[customer] + Tolerances.ZERO;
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
      for (int member : set) {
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
        for (int stop : stopsOf[r]) gain[stop] += values[r];
      }
      for (int member : set) gain[member] = 0;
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
}
