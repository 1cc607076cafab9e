package org.wolfepack.io.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.wolfepack.io.text.Token;

/**
 * What --only makes of a table.
 *
 * @param passing the rows that have, in each column that it names, one of its values
 * @param filtered the columns by which it keeps rows
 * @param missed those that it names, but that have none of its values, which are the other table's
 */
public record RowSelection(List<Integer> passing, Set<Integer> filtered, Set<Integer> missed) {
  static RowSelection of(NamedTable table, ColumnChoices choices) {
    List<Integer> passing = new ArrayList<>(IntStream.range(0, table.size()).boxed().toList());
    Set<Integer> filtered = new HashSet<>();
    Set<Integer> missed = new HashSet<>();
    for (int column = 0; column < table.header().size(); column++) {
      List<RowFilter> named = choices.filtersOn(table.header(), column);
      if (named.isEmpty()) continue;
      List<Token> cells = table.cellsAt(column);
      List<RowFilter> met = named.stream().filter(filter -> choices.meets(filter, cells)).toList();
      (met.isEmpty() ? missed : filtered).add(column);
      if (!met.isEmpty())
        passing.removeIf(row -> met.stream().noneMatch(filter -> filter.keeps(cells.get(row))));
    }
    if (passing.isEmpty())
      throw table.place().refuse("no row has all the values that --only asks for.");
    return new RowSelection(passing, filtered, missed);
  }
}
