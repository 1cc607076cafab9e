package org.wolfepack.examples.colouring;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wolfepack.plugin.Branch;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Decision;
import org.wolfepack.plugin.Fractional;
import org.wolfepack.plugin.Model;
import org.wolfepack.plugin.Pricer;
import org.wolfepack.plugin.Restriction;
import org.wolfepack.plugin.Row;
import org.wolfepack.plugin.RyanFoster;

/**
 * Mehrotra and Trick's model (1996): a column is a stable set, whose vertices can share a colour,
 * and a row asks that a vertex be in some set.
 *
 * @param neighbours by vertex, counted from 0
 */
record Colouring(List<BitSet> neighbours) implements Model {
  @Override
  public List<Row> rows() {
    return Collections.nCopies(neighbours.size(), Row.atLeast(1));
  }

  @Override
  public List<Integer> mostColumns() {
    return List.of(Dsatur.complete(neighbours, List.of()).size());
  }

  @Override
  public boolean hasWholeCosts() {
    return true;
  }

  @Override
  public double cost(Column set) {
    return 1;
  }

  @Override
  public Pricer pricer() {
    return new StableSetPricer(neighbours);
  }

  /**
   * A pair that is half together changes both children, and the more so if both have many edges.
   */
  @Override
  public List<Branch> branches(Fractional solution, List<Decision> decisions) {
    List<Restriction> restrictions = decisions.stream().map(Restriction.class::cast).toList();
    int[] degrees =
        PricingGraph.of(neighbours, restrictions, new double[neighbours.size()]).degrees();
    Comparator<RyanFoster.Pair> promise =
        Comparator.comparingDouble(
            pair ->
                Math.min(pair.together(), 1 - pair.together())
                    * degrees[pair.one()]
                    * degrees[pair.other()]);
    return RyanFoster.pairs(solution).stream().max(promise).map(RyanFoster.Pair::branch).stream()
        .toList();
  }

  /** A long search once before the tree, and a quick rounding at each node. */
  @Override
  public List<Column> heuristic(Fractional solution) {
    List<Column> sets = Dsatur.complete(neighbours, solution.disjointColumns());
    return solution.columns().isEmpty() ? TabuSearch.improve(neighbours, sets) : sets;
  }

  @Override
  public OptionalDouble verify(List<Column> sets) {
    long coloured = sets.stream().flatMapToInt(set -> IntStream.of(set.items())).distinct().count();
    return coloured == neighbours.size() && sets.stream().allMatch(this::isStable)
        ? OptionalDouble.of(sets.size())
        : OptionalDouble.empty();
  }

  private boolean isStable(Column set) {
    return IntStream.of(set.items())
        .allMatch(vertex -> IntStream.of(set.items()).noneMatch(neighbours.get(vertex)::get));
  }

  /**
   * The vertices of each colour, counted from 1. One that is in several sets stays in the first.
   */
  @Override
  public List<List<Integer>> describe(List<Column> sets) {
    return RyanFoster.partition(sets).stream()
        .map(set -> IntStream.of(set.items()).mapToObj(vertex -> vertex + 1).toList())
        .toList();
  }
}
