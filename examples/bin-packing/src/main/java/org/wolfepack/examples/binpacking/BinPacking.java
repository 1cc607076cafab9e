package org.wolfepack.examples.binpacking;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.wolfepack.plugin.Branch;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Decision;
import org.wolfepack.plugin.ExtraRow;
import org.wolfepack.plugin.Fractional;
import org.wolfepack.plugin.Model;
import org.wolfepack.plugin.Pricer;
import org.wolfepack.plugin.Row;
import org.wolfepack.plugin.RyanFoster;

/**
 * Gilmore and Gomory's model (1961): a column is the items of one bin, and a row asks that an item
 * be in some bin. Allowing it to be in several loses nothing, and keeps the duals from going below
 * 0, so that they settle sooner.
 */
record BinPacking(int capacity, int[] weights) implements Model {
  @Override
  public List<Row> rows() {
    return Collections.nCopies(weights.length, Row.atLeast(1));
  }

  @Override
  public List<Integer> mostColumns() {
    return List.of(BestFit.complete(this, List.of()).size());
  }

  @Override
  public boolean hasWholeCosts() {
    return true;
  }

  @Override
  public double cost(Column bin) {
    return 1;
  }

  @Override
  public Pricer pricer() {
    return task -> new Knapsack(this, task).solve();
  }

  /** The heaviest item has the fewest possible partners, so its likeliest one is tried first. */
  @Override
  public List<Branch> branches(Fractional solution, List<Decision> decisions) {
    Comparator<RyanFoster.Pair> promise =
        Comparator.comparing((RyanFoster.Pair pair) -> Fractional.isFractional(pair.together()))
            .thenComparingInt(pair -> Math.max(weights[pair.one()], weights[pair.other()]))
            .thenComparingDouble(RyanFoster.Pair::together);
    return RyanFoster.pairs(solution).stream().max(promise).map(RyanFoster.Pair::branch).stream()
        .toList();
  }

  @Override
  public List<ExtraRow> cuts(Fractional solution) {
    return Triple.violated(solution, weights.length);
  }

  @Override
  public List<Column> heuristic(Fractional solution) {
    return BestFit.complete(this, solution.disjointColumns());
  }

  @Override
  public OptionalDouble verify(List<Column> bins) {
    long packed = bins.stream().flatMapToInt(bin -> IntStream.of(bin.items())).distinct().count();
    boolean fits = bins.stream().allMatch(bin -> weight(bin.items()) <= capacity);
    return fits && packed == weights.length
        ? OptionalDouble.of(bins.size())
        : OptionalDouble.empty();
  }

  /** The items of each bin, counted from 1. An item that is in several bins stays in the first. */
  @Override
  public List<List<Integer>> describe(List<Column> bins) {
    return RyanFoster.partition(bins).stream()
        .map(bin -> IntStream.of(bin.items()).mapToObj(item -> item + 1).toList())
        .toList();
  }

  long weight(int... items) {
    long sum = 0;
    for (int item : items) sum += weights[item];
    return sum;
  }
}
