package org.wolfepack.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.ThreadTeam;

/** Chooses a round of violated rank-1 cuts, and their memories. */
public final class Rank1Separator {
  // A score is divided by the size of the memory, plus the first of these, to the power of the
  // second.
  private static final double LEAST_MEMORY = 3;
  private static final double MEMORY_POWER = 1.4;

  private static final double NANOS_PER_ROUTE = 550;

  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingDouble(candidate -> -candidate.score());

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

  /** A violated cut, and how much it promises. */
  public record Candidate(Rank1Cut cut, double score) {}

  private final int size;
  private final FractionalSolution solution;
  private final Rank1Limits limits;
  private final double[] values;

  /** By customer, the fractional routes through it, once per visit. */
  private final int[][] routesOf;

  private final int[][] stopsOf;

  Rank1Separator(int size, FractionalSolution solution, Rank1Limits limits) {
    this.size = size;
    this.solution = solution;
    this.limits = limits;
    values = solution.values();
    stopsOf = solution.columns().stream().map(MasterColumn::items).toArray(int[][]::new);
    routesOf = new int[size][0];
    for (int r = 0; r < values.length; r++) {
      if (values[r] > 1 - Roundoff.INTEGRALITY) continue;
      for (int stop : solution.columns().get(r).items()) {
        routesOf[stop] = Arrays.copyOf(routesOf[stop], routesOf[stop].length + 1);
        routesOf[stop][routesOf[stop].length - 1] = r;
      }
    }
  }

  /**
   * The best violated cuts around one in so many of the customers, the best first. The result
   * depends on the seed alone.
   */
  List<Candidate> search(ThreadTeam team, long seed, int part, int parts) {
    IntFunction<List<Candidate>> around =
        customer ->
            routesOf[customer].length == 0 || customer % parts != part
                ? List.of()
                : new Rank1Search(values, stopsOf, routesOf, limits, customer, seed).run();
    List<Candidate> ranked =
        team.map(size, around).stream().flatMap(List::stream).sorted(BEST_FIRST).toList();
    int share = (limits.shortList() + parts - 1) / parts;
    return spread(
        limits.memory() == CutMemory.Kind.FULL ? ranked : withMemories(ranked, share, team),
        limits);
  }

  /** The best of these that make a round, spread over the customers. */
  static List<Candidate> spread(List<Candidate> found, Rank1Limits limits) {
    Set<String> seen = new HashSet<>();
    List<Candidate> chosen = new ArrayList<>();
    Map<Integer, Integer> uses = new HashMap<>();
    for (Candidate candidate : found.stream().sorted(BEST_FIRST).toList()) {
      int[] customers = candidate.cut().customers();
      if (chosen.size() == limits.maxCuts()) break;
      if (IntStream.of(customers)
              .anyMatch(customer -> uses.getOrDefault(customer, 0) >= limits.maxPerCustomer())
          || !seen.add(Arrays.toString(customers))) continue;
      for (int customer : customers) uses.merge(customer, 1, Integer::sum);
      chosen.add(candidate);
    }
    return chosen;
  }

  /**
   * The first candidates, ranked afresh by violation for the size of their memory. New routes evade
   * a cut with a large memory more easily, and it slows pricing more.
   */
  private List<Candidate> withMemories(List<Candidate> ranked, int count, ThreadTeam team) {
    Set<String> seen = new HashSet<>();
    List<Candidate> best =
        ranked.stream()
            .filter(each -> seen.add(Arrays.toString(each.cut().customers())))
            .limit(count)
            .toList();
    return team.map(best.size(), at -> withMemory(best.get(at)));
  }

  private Candidate withMemory(Candidate candidate) {
    Rank1Cut cut = candidate.cut();
    int[] gathered = new int[values.length];
    for (int at = 0; at < cut.customers().length; at++) {
      for (int r : routesOf[cut.customers()[at]]) gathered[r] += cut.weights()[at];
    }
    List<MasterColumn> counted = new ArrayList<>();
    for (int r = 0; r < values.length; r++) {
      if (gathered[r] >= cut.denominator()) counted.add(solution.columns().get(r));
    }
    Clock.count(NANOS_PER_ROUTE * counted.size());
    CutMemory memory = CutMemory.keeping(cut, counted, limits.memory());
    double weight =
        Math.pow(LEAST_MEMORY + memory.vertices().length + memory.edges().length, MEMORY_POWER);
    return new Candidate(cut.withMemory(memory), candidate.score() / weight);
  }
}
