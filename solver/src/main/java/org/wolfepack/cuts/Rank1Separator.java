package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.wolfepack.parallel.Team;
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
  private static final int TRIPLES_PER_CUSTOMER = 30;

  private record Multipliers(int denominator, int... weights) {
    int rightHandSide() {
      return Arrays.stream(weights).sum() / denominator;
    }
  }

  private record Candidate(Rank1Cut cut, double violation, double score) {}

  /**
   * What one round may add.
   *
   * @param restarts local searches per customer and set of multipliers
   */
  public record Limits(
      int maxRows,
      int maxCuts,
      int maxPerCustomer,
      double minViolation,
      int restarts,
      CutMemory.Kind memory) {}

  private final int size;
  private final FractionalSolution solution;
  private final Limits limits;
  private final double[] values;

  /** By customer, the fractional routes through it, once per visit. */
  private final int[][] routesOf;

  public Rank1Separator(int size, FractionalSolution solution, Limits limits) {
    this.size = size;
    this.solution = solution;
    this.limits = limits;
    values = solution.values();
    routesOf = new int[size][0];
    for (int r = 0; r < values.length; r++) {
      if (values[r] > 1 - Tolerances.INTEGRALITY) continue;
      for (int stop : solution.routes().get(r).stops()) {
        routesOf[stop] = Arrays.copyOf(routesOf[stop], routesOf[stop].length + 1);
        routesOf[stop][routesOf[stop].length - 1] = r;
      }
    }
  }

  /** The most violated cuts, spread over the customers. The result depends on the seed alone. */
  public List<Rank1Cut> separate(Team team, long seed) {
    List<List<Candidate>> found = new ArrayList<>();
    for (int customer = 0; customer < size; customer++) found.add(new ArrayList<>());
    team.forEach(
        size,
        customer -> {
          if (routesOf[customer].length > 0) new Search(customer, seed, found.get(customer)).run();
        });
    List<Candidate> ranked = new ArrayList<>();
    found.forEach(ranked::addAll);
    ranked.sort(Comparator.comparingDouble(candidate -> -candidate.score()));
    List<Rank1Cut> chosen = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    int[] uses = new int[size];
    for (Candidate candidate : ranked) {
      int[] customers = candidate.cut().customers();
      if (chosen.size() == limits.maxCuts()) break;
      if (Arrays.stream(customers).anyMatch(customer -> uses[customer] >= limits.maxPerCustomer())
          || !seen.add(Arrays.toString(customers))) continue;
      for (int customer : customers) uses[customer]++;
      chosen.add(candidate.cut());
    }
    Rank1Cut[] cuts = chosen.toArray(Rank1Cut[]::new);
    team.forEach(cuts.length, at -> cuts[at] = cuts[at].withMemory(memoryFor(cuts[at])));
    return List.of(cuts);
  }

  private CutMemory memoryFor(Rank1Cut cut) {
    int[] gathered = new int[values.length];
    for (int at = 0; at < cut.customers().length; at++) {
      for (int r : routesOf[cut.customers()[at]]) gathered[r] += cut.weights()[at];
    }
    List<Route> counted = new ArrayList<>();
    for (int r = 0; r < values.length; r++) {
      if (gathered[r] >= cut.denominator()) counted.add(solution.routes().get(r));
    }
    return CutMemory.keeping(cut, counted, limits.memory());
  }

  /** The cuts found from one customer. */
  private final class Search {
    private final int first;
    private final SplittableRandom random;
    private final List<Candidate> found;

    /** By route, the weight that it gathers from the customers now in the set. */
    private final int[] gathered = new int[values.length];

    private final int[] counted = new int[values.length];
    private final double[] gain = new double[size];
    private int stamp;

    Search(int first, long seed, List<Candidate> found) {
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
      return Arrays.stream(routesOf[first])
          .flatMap(r -> Arrays.stream(solution.routes().get(r).stops()))
          .filter(customer -> customer != first)
          .toArray();
    }

    private void triples(int[] neighbours) {
      int before = found.size();
      double single = add(first, 1, 2);
      for (int second :
          Arrays.stream(neighbours).filter(customer -> customer > first).distinct().toArray()) {
        int[] set = {first, second, 0};
        double pair = single + add(second, 1, 2);
        fillGains(set, 1, 2);
        add(second, -1, 2);
        for (int third = second + 1; third < size; third++) {
          double violation = pair + gain[third] - 1;
          if (violation >= limits.minViolation())
            found.add(candidate(TRIPLE, new int[] {first, second, third}, violation));
        }
      }
      add(first, -1, 2);
      List<Candidate> triples = found.subList(before, found.size());
      triples.sort(Comparator.comparingDouble(candidate -> -candidate.violation()));
      triples.subList(Math.min(triples.size(), TRIPLES_PER_CUSTOMER), triples.size()).clear();
      // Gains miscount routes that visit a customer twice, so measure again.
      List<Candidate> estimates = List.copyOf(triples);
      triples.clear();
      for (Candidate estimate : estimates) keep(TRIPLE, estimate.cut().customers());
    }

    /** Fills the set at random, then replaces one customer at a time by the best one. */
    private void climb(Multipliers multipliers, int[] neighbours) {
      int[] weights = multipliers.weights();
      int denominator = multipliers.denominator();
      int[] set = new int[weights.length];
      set[0] = first;
      add(first, weights[0], denominator);
      for (int at = 1; at < set.length; at++) {
        int customer = neighbours[random.nextInt(neighbours.length)];
        if (at > 2 || Arrays.stream(set).anyMatch(member -> member == customer)) continue;
        set[at] = customer;
        add(customer, weights[at], denominator);
      }
      int unchanged = 0;
      for (int step = 0; unchanged < set.length && step < 4 * set.length; step++) {
        int at = set.length - 1 - step % set.length;
        int old = set[at];
        add(old, -weights[at], denominator);
        set[at] = 0;
        fillGains(set, weights[at], denominator);
        int best = old;
        for (int customer = 1; customer < size; customer++) {
          if (gain[customer] > gain[best] + Tolerances.ZERO) best = customer;
        }
        set[at] = best;
        add(best, weights[at], denominator);
        unchanged = best == old ? unchanged + 1 : 1;
      }
      Arrays.fill(gathered, 0);
      if (Arrays.stream(set).allMatch(customer -> customer != 0)) keep(multipliers, set);
    }

    /** For each customer outside the set, what adding it with this weight would gain. */
    private void fillGains(int[] set, int weight, int denominator) {
      Arrays.fill(gain, 0);
      stamp++;
      for (int member : set) {
        for (int r : routesOf[member]) {
          if (counted[r] == stamp || gathered[r] % denominator + weight < denominator) continue;
          counted[r] = stamp;
          double value = values[r];
          for (int stop : solution.routes().get(r).stops()) gain[stop] += value;
        }
      }
      for (int member : set) gain[member] = 0;
    }

    /** Changes a customer's weight, and returns the change in the cut's left-hand side. */
    private double add(int customer, int weight, int denominator) {
      double change = 0;
      for (int r : routesOf[customer]) {
        change += values[r] * ((gathered[r] + weight) / denominator - gathered[r] / denominator);
        gathered[r] += weight;
      }
      return change;
    }

    private void keep(Multipliers multipliers, int[] set) {
      double violation = -multipliers.rightHandSide();
      for (int at = 0; at < set.length; at++)
        violation += add(set[at], multipliers.weights()[at], multipliers.denominator());
      Arrays.fill(gathered, 0);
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
      return new Candidate(
          cut, violation, violation / Math.sqrt(Math.max(1, multipliers.rightHandSide())));
    }
  }
}
