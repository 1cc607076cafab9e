package org.wolfepack.plugin;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One instance of a problem that is solved by branch-and-price: choose columns, each a whole number
 * of times, so that every row is met at the least cost.
 *
 * <p>A model and its {@link Decision}s travel to workers and into checkpoints. So each is a record
 * in the plug-in's package or below it, and holds only primitives, strings, arrays, enums, lists,
 * sets, maps, bit sets and other serializable records. Many threads call a model at once, so
 * nothing that it holds may change. If any method throws, the solve fails with a message that names
 * it.
 */
public interface Model extends Serializable {
  /** The master's rows, which are numbered from 0. */
  List<Row> rows();

  /**
   * For each pricing problem, the most columns of it that an optimal solution needs. The smaller
   * these are, the sooner a bound rises.
   */
  List<Integer> mostColumns();

  /**
   * Whether every column costs a whole number, so that a bound of 47.3 prunes against a solution of
   * 48. Otherwise an optimum is proved to within a millionth of its cost.
   */
  boolean hasWholeCosts();

  /** It may be negative. */
  double cost(Column column);

  /**
   * What a column adds to the rows. By default each of its items adds 1 to the row of its number.
   */
  default Entries entries(Column column) {
    return Entries.ones(column.items());
  }

  /** Asked once in each process. */
  Pricer pricer();

  /**
   * Ways to split a node whose LP has this solution, the most promising first. Strong branching
   * chooses among them, so return just one to choose yourself. A fractional solution must have one.
   *
   * @param decisions those that led to the node, from the root down
   */
  List<Branch> branches(Fractional solution, List<Decision> decisions);

  /**
   * The cost of a claimed solution, worked out from the raw data; empty if it is not a solution.
   * Nothing becomes the incumbent without passing here.
   */
  OptionalDouble verify(List<Column> solution);

  /** Rows that every solution meets, and that this LP solution may not. */
  default List<ExtraRow> cuts(Fractional solution) {
    return List.of();
  }

  /**
   * A quick try at a solution; empty if it finds none. It is called with no columns before the
   * search, and then with each node's LP solution. It need not keep to a node's decisions.
   */
  default List<Column> heuristic(Fractional solution) {
    return List.of();
  }

  /**
   * A solution as users see it: lists, maps with text keys, strings, numbers and booleans. By
   * default it lists each column's items, with its type if there are several.
   */
  default Object describe(List<Column> solution) {
    return solution.stream()
        .sorted(Comparator.comparingInt(Column::type))
        .map(
            column -> {
              List<Integer> items = IntStream.of(column.items()).boxed().toList();
              return mostColumns().size() == 1
                  ? items
                  : new TreeMap<>(Map.of("type", column.type(), "items", items));
            })
        .toList();
  }
}
