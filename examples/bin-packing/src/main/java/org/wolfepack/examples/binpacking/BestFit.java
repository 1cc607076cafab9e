package org.wolfepack.examples.binpacking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.plugin.Column;

/** Best fit decreasing: the heaviest item that is left goes into the fullest bin that has room. */
final class BestFit {
  private BestFit() {}

  /** Packs the items that these bins lack, into them or into new ones. */
  static List<Column> complete(BinPacking problem, List<Column> started) {
    List<Column> bins = new ArrayList<>(started);
    BitSet packed = new BitSet();
    bins.forEach(bin -> IntStream.of(bin.items()).forEach(packed::set));
    IntStream.range(0, problem.weights().length)
        .filter(item -> !packed.get(item))
        .boxed()
        .sorted(Comparator.comparingLong(item -> -problem.weight(item)))
        .forEachOrdered(item -> place(problem, item, bins));
    return bins;
  }

  private static void place(BinPacking problem, int item, List<Column> bins) {
    Column fullest =
        bins.stream()
            .filter(bin -> problem.weight(bin.items()) + problem.weight(item) <= problem.capacity())
            .max(Comparator.comparingLong(bin -> problem.weight(bin.items())))
            .orElse(Column.of());
    bins.remove(fullest);
    IntStream items = IntStream.concat(IntStream.of(fullest.items()), IntStream.of(item));
    bins.add(Column.of(items.sorted().toArray()));
  }
}
